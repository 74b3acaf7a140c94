import { wordingTable } from '../text/wordings.js';
import type { Span } from './spans.js';
import { blockAfter, EXTENTS, isPlaceholder, valueAt } from './values.js';

/**
 * Where a tool takes a secret without naming it. Each pattern ends where the secret starts, and runs only on a text
 * that holds one of its cues, since compiling them all would be most of a hook's time.
 */
const POSITIONS = wordingTable(
  {
    cues: ['curl', 'wget', 'http '],
    pattern: /\b(?:curl|wget|http)\b.{0,300}? (?:-u ?|--(?:proxy-)?user[ =])(?=\S{0,200}:)/g,
    example: 'curl -u me:plum',
  },
  {
    // To other programs `-u a:b` may mean a user and a group, so the second part must look like a password.
    cues: [' -u ', ' --user'],
    pattern: / (?:-u |--user[ =])[\w.@-]{1,100}:(?=[a-zA-Z]\S{0,100}\d)/g,
    example: './seed.sh -u me:plum42',
  },
  {
    cues: ['curl', ' -b'],
    pattern: /(?:\bcurl\b.{0,300}?|^[ \t]{0,20}) -[a-zA-Z]{0,4}b ?(?=["']?[^\s=]{1,100}=)/gm,
    example: 'curl -b visitor=plum',
  },
  { cues: ['http'], pattern: /\bhttps? (?:.{0,300}? )?-a (?=\S{0,200}:)/g, example: 'http -a me:plum' },
  {
    cues: ['mysql', 'mariadb', '7z', 'rar '],
    pattern: /\b(?:mysql\w{0,10}|mariadb|7z[az]?|(?:un)?rar)\b.{0,300}? -p(?! )/g,
    example: 'mysql -pplum',
  },
  { cues: [' -p'], pattern: /\b(?:sshpass|login|mongo\w{0,10})\b.{0,300}? -p ?/g, example: 'docker login -p plum' },
  {
    cues: ['sqlcmd', 'zip', 'mosquitto', 'ipmi'],
    pattern: /\b(?:sqlcmd|(?:un)?zip|mosquitto_[ps]ub|ipmitool)\b.{0,300}? -P ?/g,
    example: 'unzip -P plum',
  },
  { cues: ['redis-cli'], pattern: /\bredis-cli\b.{0,300}? (?:-a|AUTH) /g, example: 'redis-cli -a plum' },
  { cues: ['ldap'], pattern: /\bldap\w{3,8}\b.{0,300}? -w /g, example: 'ldapsearch -w plum' },
  { cues: ['smbclient'], pattern: /\bsmbclient\b.{0,300}? -U ?[^\s%]{1,100}%/g, example: 'smbclient -U me%plum' },
  {
    cues: ['htpasswd'],
    pattern: /\bhtpasswd -\w{0,4}b\w{0,4} \S{1,200} \S{1,100} /g,
    example: 'htpasswd -b file me plum',
  },
  { cues: ['openssl'], pattern: /\bopenssl\b.{0,300}? -[kK] /g, example: 'openssl enc -k plum' },
  { cues: ['ssh-keygen'], pattern: /\bssh-keygen\b.{0,300}? -[NP] /g, example: 'ssh-keygen -N plum' },
  {
    cues: ['"domain"'],
    pattern: /"value": ?(?="[^"\n]{1,4000}",\s{0,40}"domain")/g,
    example: '"value": "plum", "domain"',
  }, // A browser's cookie
  { cues: ['pass:'], pattern: / -pass(?:in|out)? pass:/g, example: 'openssl rsa -passin pass:plum' },
  {
    cues: ['vault '],
    pattern: /\bvault (?:login|operator unseal) (?!-)(?=\S{0,100}\d)/g,
    example: 'vault login plum7',
  },
  {
    cues: ['secret set'],
    pattern: /\bsecret set\b.{0,300}? (?:--body[ =]|-b |--value )/g,
    example: 'gh secret set A -b plum',
  },
  {
    cues: ['--from-literal'],
    pattern: /\bsecret\b.{0,300}? --from-literal[ =][\w.-]{1,100}=/g,
    example: 'kubectl create secret generic db --from-literal=a=plum',
  },
  {
    cues: ['securestring'],
    pattern: /\bConvertTo-SecureString (?:-String )?(?=["'])/gi,
    example: 'ConvertTo-SecureString "plum"',
  },
  { cues: ['identified '], pattern: /\bidentified (?:with \w{1,40} )?by (?=["'])/gi, example: 'IDENTIFIED BY "plum"' },
  {
    cues: ['-stdin', '--with-token', 'sudo -s', 'chpasswd'],
    pattern:
      /\b(?:echo(?: -n)?|printf(?: ["']?%s["']?)?) (?=[^|\n]{1,300}\|.{0,300}?(?:-stdin|--with-token|sudo -S|chpasswd))/g,
    example: 'echo plum | sudo -S ls',
  },
);

/** How much of a value is read to see whether it is a placeholder. */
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

/** Every value in a Kubernetes Secret is secret, whatever its key. */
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
  const leads = POSITIONS.filter(({ cues }) => cues.some((cue) => lower.includes(cue)));
  return [...leads.flatMap(({ pattern }) => [...valuesAfter(text, pattern)]), ...manifestData(text)];
}
