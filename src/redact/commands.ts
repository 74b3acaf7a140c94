import type { Span } from './spans.js';
import { blockAfter, EXTENTS, isPlaceholder, valueAt } from './values.js';

/**
 * Where a tool takes a secret without naming it. Each pattern ends where the secret starts, and runs only on a text
 * that holds one of its cues, since compiling them all would be most of a hook's time.
 */
const POSITIONS: [cues: string[], lead: RegExp][] = [
  [['curl', 'wget', 'http '], /\b(?:curl|wget|http)\b.{0,300}? (?:-u ?|--(?:proxy-)?user[ =])(?=\S{0,200}:)/g],
  [['curl', ' -b'], /(?:\bcurl\b.{0,300}?|^[ \t]{0,20}) -[a-zA-Z]{0,4}b ?(?=["']?[^\s=]{1,100}=)/gm], // cookies, and not their file
  [['http'], /\bhttps? (?:.{0,300}? )?-a (?=\S{0,200}:)/g],
  [['mysql', 'mariadb', '7z', 'rar '], /\b(?:mysql\w{0,10}|mariadb|7z[az]?|(?:un)?rar)\b.{0,300}? -p(?! )/g],
  [[' -p'], /\b(?:sshpass|login|mongo\w{0,10})\b.{0,300}? -p ?/g],
  [['sqlcmd', 'zip', 'mosquitto', 'ipmi'], /\b(?:sqlcmd|(?:un)?zip|mosquitto_[ps]ub|ipmitool)\b.{0,300}? -P ?/g],
  [['redis-cli'], /\bredis-cli\b.{0,300}? (?:-a|AUTH) /g],
  [['ldap'], /\bldap\w{3,8}\b.{0,300}? -w /g],
  [['smbclient'], /\bsmbclient\b.{0,300}? -U ?[^\s%]{1,100}%/g],
  [['htpasswd'], /\bhtpasswd -\w{0,4}b\w{0,4} \S{1,200} \S{1,100} /g],
  [['openssl'], /\bopenssl\b.{0,300}? -[kK] /g],
  [['ssh-keygen'], /\bssh-keygen\b.{0,300}? -[NP] /g],
  [['"domain"'], /"value": ?(?="[^"\n]{1,4000}",\s{0,40}"domain")/g], // a browser's cookie
  [['pass:'], / -pass(?:in|out)? pass:/g],
  [['vault '], /\bvault (?:login|operator unseal) (?!-)(?=\S{0,100}\d)/g],
  [['secret set'], /\bsecret set\b.{0,300}? (?:--body[ =]|-b |--value )/g],
  [['--from-literal'], /\bsecret\b.{0,300}? --from-literal[ =][\w.-]{1,100}=/g],
  [['securestring'], /\bConvertTo-SecureString (?:-String )?(?=["'])/gi],
  [['identified '], /\bidentified (?:with \w{1,40} )?by (?=["'])/gi],
  [
    ['-stdin', '--with-token', 'sudo -s', 'chpasswd'],
    /\b(?:echo(?: -n)?|printf(?: ["']?%s["']?)?) (?=[^|\n]{1,300}\|.{0,300}?(?:-stdin|--with-token|sudo -S|chpasswd))/g,
  ],
];

/** Enough to tell a placeholder by. */
const VALUE_START_CHARS = 120;

function* valuesAfter(text: string, lead: RegExp): Generator<Span> {
  lead.lastIndex = 0;
  while (lead.test(text)) {
    const at = lead.lastIndex;
    if (isPlaceholder(text.slice(at, at + VALUE_START_CHARS))) continue;
    const span = valueAt(text, at, EXTENTS.word);
    lead.lastIndex = Math.max(at, span.end);
    yield span;
  }
}

/** Every value in a Kubernetes Secret is one, whatever its key. */
function* manifestData(text: string): Generator<Span> {
  if (!text.includes('kind: Secret')) return;
  const heading = /^ {0,20}(?:data|stringData):(?=\n )/gm;
  while (heading.test(text)) {
    const block = blockAfter(text, heading.lastIndex);
    heading.lastIndex = block.end;
    yield block;
  }
}

/** Secrets that are known by their place in a command or a manifest. */
export function findPlacedSecrets(text: string): Span[] {
  const lower = text.toLowerCase();
  const leads = POSITIONS.filter(([cues]) => cues.some((cue) => lower.includes(cue)));
  return [...leads.flatMap(([, lead]) => [...valuesAfter(text, lead)]), ...manifestData(text)];
}
