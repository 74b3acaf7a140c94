import { REDACTED, type Span, spansOf } from './spans.js';

// Every repetition is bounded, or starts at a literal and consumes what it reads, so the time is linear.

const PRIVATE_KEY =
  /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----(?:(?:[^-]|-(?!----))*-----END[A-Z\d ]{0,50}-----|(?:[\s\\]*(?:Proc-Type|DEK-Info): .*)*[A-Za-z\d+/=\s\\]*[A-Za-z\d+/=])?/g;

/** Formats that give themselves away, wherever they stand. */
const TOKENS = new RegExp(
  [
    /(?:pgk\d_|gh[pousr]_|github_pat_|dckr_pat_|lin_api_|shp(?:at|ca|pa|ss)_|do[opr]_v1_|whsec_|glsa_|figd_)[\w-]{16,}/,
    /(?:gl(?:pat|rt|dt|ptt)-|xox[a-z]-|xapp-\d|pypi-Ag|sk-(?:ant|proj|svcacct)-|[sr]k_(?:live|test)_)[\w-]{10,}/,
    /(?:npm|hf|gsk|ntn|sbp|vc[piark])_[A-Za-z\d]{20,}|dapi[a-f\d]{32}|(?<![a-z])sk-(?=[\w-]{0,40}[A-Z\d])[\w-]{20,}/,
    /(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}|AIza[\w-]{30,}|GOCSPX-[\w-]{20,}|AGE-SECRET-KEY-\w+/,
    /(?:ya29|hv[sbr]|SG)\.[\w-]{16}[\w.-]*|(?:glc_|ops_ey)[\w+/=]{30,}|eyJ[\w-]{8,1000}\.[\w-]{8}[\w.-]*/,
    /(?<=hooks\.slack\.com\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]+|\d{8,10}:AA[\w-]{30,}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** A password may hold `@` or `/`; a port followed by a path is no password. */
const URL_CREDENTIALS = /(?<=:\\?\/\\?\/)(?:[^\s/:]{0,256}:(?!\d{1,5}\/)\S{1,1000}|(?!git@)[^\s/"']{1,1000})(?=@)/g;

const NOT_YET = String.raw`(?!\s|\\?["']?\\?\[REDACTED)`;
const QUOTED = String.raw`\\"(?:[^\\\n]|\\[^"\n]){0,4000}\\"|"(?:[^"\\\n]|\\.){0,4000}"|'[^'\n]{0,4000}'`;
const WORD = `${NOT_YET}((?:${QUOTED})(?:[\\w'"]\\S*)?|["'].*|\\S+)`;
const PHRASE = `${NOT_YET}(${QUOTED}|.+)`;
const PASSWORD = 'pass(?:word|wd|phrase|code)|(?<=[_.-])(?:pass|pwd?)';
const SECRET = `${PASSWORD}|secret|token|credentials?|(?:api|access|private|secret|account|license|signing|master)key|(?<=[a-z\\d][_-])(?:key|pat|dsn|salt)|(?<![a-z])(?:auth|jwt|session_?id)`;
const NAME_END = String.raw`(?:[_-](?:base|value|key|hash|prod|dev|test|old|new|b64)\w{0,10}|_?\d{1,2})?\\?["'\]]{0,2}`;

const PASSWORD_CUES = ['pass', 'pw'];
const SECRET_CUES = [
  ...PASSWORD_CUES,
  'secret',
  'token',
  'credential',
  'key',
  '_pat',
  '-pat',
  'dsn',
  'salt',
  'auth',
  'jwt',
  'session',
];

/**
 * Each pattern has two groups: what names the secret, which stays, and the secret. It is compiled only for a text
 * that holds one of its cues, since compiling them all would be most of a hook's time.
 */
const NAMED: [cues: string[], source: string][] = [
  [
    ['authorization', 'cookie'],
    String.raw`((?:authorization|cookie)\\?["']?[ \t]{0,8}(?:=>|[:=])[ \t]{0,40})${NOT_YET}(${QUOTED}|[^\n']+?(?=["'](?:\s|$)|$)|.+)`,
  ],
  [PASSWORD_CUES, String.raw`((?:${PASSWORD})${NAME_END}\*{0,2}:\*{0,2}[ \t]{1,40})${PHRASE}`],
  [
    SECRET_CUES,
    String.raw`((?<!unexpected )(?:${SECRET}|(?<![a-z])(?:pwd(?!=[/~])|pass(?==)))${NAME_END}[ \t]{0,40}(?:=>|:=|=(?![=>])|:(?![:=])|%3D)[ \t]{0,40})${WORD}`,
  ],
  [['key=', 'sig', 'code='], String.raw`([?&](?:key|sig|code|[\w-]{0,20}signature)=)${NOT_YET}([^\s&"']+)`],
  [SECRET_CUES, String.raw`((?<![\w-])--?(?:[a-z][\w-]{0,30}?)?(?:${SECRET})(?:[ \t]{1,8}|["'], ?))(?!-)${WORD}`],
  [
    ['curl', 'wget', 'http '],
    String.raw`(\b(?:curl|wget|http)\b.{0,300}? (?:-u ?|--(?:proxy-)?user[ =]))(?=\S{0,200}:)${WORD}`,
  ],
  [
    [' -p', ' -a '],
    String.raw`(\b(?:mysql\w{0,10}|mariadb)\b.{0,300}? -p|\b(?:sshpass|login|mongo\w{0,10})\b.{0,300}? -p ?|\bredis-cli\b.{0,300}? -a )${WORD}`,
  ],
  [
    ['sqlcmd', 'ldap', 'secret set'],
    String.raw`(\bsqlcmd\b.{0,300}? -P ?|\bldap\w{3,8}\b.{0,300}? -w |\bsecret set\b.{0,300}? (?:--body[ =]|-b ))${WORD}`,
  ],
  [['pass'], `( -(?:store|key|srcstore|deststore)pass | -pass(?:in|out)? pass:)${WORD}`],
  [
    ['-stdin', '--with-token'],
    String.raw`(\b(?:echo(?: -n)?|printf(?: ["']?%s["']?)?) )${NOT_YET}(${QUOTED}|[^\s|]+)(?=[ \t]{0,8}\|.{0,300}?(?:(?:password|token)-stdin|--with-token))`,
  ],
  [['@tcp(', '@unix('], String.raw`(\w:)${NOT_YET}([^\s:]{1,200})(?=@(?:tcp|unix)\()`],
  [['jdbc:oracle'], String.raw`(jdbc:oracle:\w{1,10}:\w{1,100}/)${NOT_YET}(\S{1,200})(?=@)`],
  // As Kubernetes and ECS list their variables.
  [['value'], String.raw`(\bname"?: ?["']?[\w.-]{0,60}?(?:${SECRET})["']?,?\s{1,40}"?value"?: ?)${WORD}`],
  [['</'], String.raw`(<[\w:-]{0,30}(?:${SECRET})>)${NOT_YET}([^<\n]{1,4000})(?=</)`],
  [
    ['identified by', 'pass', 'secret', 'key'],
    String.raw`(\b(?:identified by|password|passphrase|secret|api key)(?: is| was)? )${NOT_YET}(${QUOTED})`,
  ],
  [
    ['password', '_secret_', '_authtoken'],
    String.raw`(\blogin \S{1,100}\s{1,8}password |_(?:secret_access_key|authtoken) )${WORD}`,
  ],
  // In prose only the look of the next word tells "token 4f9a1c77" from "token expired".
  [['pass'], String.raw`(\b(?:password|passphrase)(?: is| was)? )(?=\S{0,40}[\d!@#$%^&*_])${WORD}`],
  [
    ['bearer', 'token', 'secret', 'key'],
    String.raw`(\b(?:bearer|token|secret|api[ _-]?key)(?: is| was| provided)?:?[ \t]{1,8})((?=[\w.~+/=-]{0,60}\d)[\w.~+/=-]{8,})`,
  ],
  [['bearer'], String.raw`(\bbearer[ \t]{1,8})([\w.~+/=-]{16,})`],
];
const BASIC = /(?<=\bBasic )(?=[A-Za-z\d+/]{1,60}[A-Z\d=])[A-Za-z\d+/]{12,}={0,2}/g;
/** The end of one value may be the name of the next, as in `token= password = x`. */
const OVERLAP_CHARS = 64;

/** What follows the name of a secret in an error message or in code, and is none itself. */
const HARMLESS =
  /^["']?(?:\$\{?[A-Z_]+\}?|\$\{\{|[!-/:-@[-`{-~…]{0,3}|true|false|null|nil|none|undefined|string|missing|invalid|expired|required|not|no)["'`”,;.)]{0,3}$/;

const RUN = /[\w+/-]{24,}={0,2}/g;
const RANDOM_SWITCH_SHARE = 0.45;

/** Random text changes between capitals, small letters and digits at about 60% of its places; names and paths at under 40%. */
function looksRandom(run: string): boolean {
  const letters = run.replace(/[^A-Za-z\d]/g, '');
  if (letters.length < 24 || !/[A-Z]/.test(letters) || !/[a-z]/.test(letters)) return false;
  const stretches = letters.match(/[A-Z]+|[a-z]+|\d+/g)?.length ?? 0;
  // Camel case with short words switches as often, but it has few digits and few capitals in a row.
  const oddities = letters.match(/\d+|[A-Z]{2,}/g)?.length ?? 0;
  return stretches / letters.length > RANDOM_SWITCH_SHARE && oddities >= 3;
}

function* namedValues(text: string, pattern: RegExp): Generator<Span> {
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, name = '', value = ''] = match;
    const start = match.index + name.length;
    const end = start + value.length;
    pattern.lastIndex = Math.max(start, end - OVERLAP_CHARS);
    if (HARMLESS.test(value)) continue;
    const opening = /^\\?["']/.exec(value)?.[0] ?? '';
    // A lone quote at the end closes a string that began before the name.
    const closing = opening && value.endsWith(opening) ? opening : (/["'`]$/.exec(value)?.[0] ?? '');
    yield { start: start + opening.length, end: end - closing.length, standIn: REDACTED };
  }
}

export function findCredentials(text: string): Span[] {
  const lower = text.toLowerCase();
  const named = NAMED.filter(([cues]) => cues.some((cue) => lower.includes(cue)));
  // No token is shorter, and most commands have no word this long.
  const formats = /[\w.+/=:-]{14}/.test(text) ? [TOKENS] : [];
  return [
    ...[PRIVATE_KEY, URL_CREDENTIALS, BASIC, ...formats].flatMap((pattern) => spansOf(text, pattern, REDACTED)),
    ...named.flatMap(([, source]) => [...namedValues(text, new RegExp(source, 'gim'))]),
    ...spansOf(text, RUN, REDACTED).filter(({ start, end }) => looksRandom(text.slice(start, end))),
  ];
}
