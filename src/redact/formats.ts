import { anyOfExactly } from '../text/patterns.js';
import { anyWordingExactly, wording } from '../text/wordings.js';
import { isMessageWord } from './messages.js';
import { REDACTED, type Span, spansOf } from './spans.js';

// Every repetition is bounded, or starts at a literal and consumes what it reads, so the time is linear.

const KEY_BEGINS = /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----/;
const KEY_BODY = anyOfExactly(
  /(?:[^-]|-(?!----))*-----END[A-Z\d ]{0,50}-----/,
  /(?:[\s\\]*(?:Proc-Type|DEK-Info): .*)*[A-Za-z\d+/=\s\\]*[A-Za-z\d+/=]/, // cut off before its end
);
const PRIVATE_KEY = new RegExp(`${KEY_BEGINS.source}(?:${KEY_BODY.source})?`, 'g');

/** The examples are put together here, so that no scanner takes this file for a leak. */
const zeros = (count: number): string => '0'.repeat(count);

const TOKENS = anyWordingExactly(
  {
    pattern:
      /(?:pgk\d_|gh[pousr]_|github_pat_|dckr_pat_|lin_api_|shp(?:at|ca|pa|ss)_|do[opr]_v1_|whsec_|glsa_|figd_)[\w-]{16,}/g,
    example: `ghp_${zeros(16)}`,
  },
  {
    pattern:
      /(?:gl(?:pat|rt|dt|ptt)-|xox[a-z]-|xapp-\d|pypi-Ag|sk-(?:ant|proj|svcacct)-|[sr]k_(?:live|test)_)[\w-]{10,}/,
    example: `glpat-${zeros(10)}`,
  },
  { pattern: /(?:npm|hf|gsk|ntn|sbp|vc[piark])_[A-Za-z\d]{20,}/, example: `npm_${zeros(20)}` },
  { pattern: /dapi[a-f\d]{32}/, example: `dapi${zeros(32)}` }, // Databricks
  { pattern: /(?<![a-z])sk-(?=[\w-]{0,40}[A-Z\d])[\w-]{20,}/, example: `sk-${zeros(20)}` }, // OpenAI
  { pattern: /(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}/, example: `AKIA${zeros(16)}` }, // AWS
  { pattern: /AIza[\w-]{30,}/, example: `AIza${zeros(30)}` }, // Google
  { pattern: /GOCSPX-[\w-]{20,}/, example: `GOCSPX-${zeros(20)}` },
  { pattern: /AGE-SECRET-KEY-\w+/, example: `AGE-SECRET-KEY-${zeros(8)}` },
  { pattern: /(?:ya29|hv[sbr]|SG)\.[\w-]{16}[\w.-]*/, example: `hvs.${zeros(16)}` }, // Google, Vault, SendGrid
  { pattern: /(?:glc_|ops_ey)[\w+/=]{30,}/, example: `glc_${zeros(30)}` }, // Grafana, 1Password
  { pattern: /eyJ[\w-]{8,1000}\.[\w-]{8}[\w.-]*/, example: `eyJ${zeros(8)}.${zeros(8)}` }, // A JWT
  {
    pattern: /(?<=hooks\.slack\.com\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]+/,
    example: 'hooks.slack.com/services/T0/B0/x',
  },
  { pattern: /\d{8,10}:AA[\w-]{30,}/, example: `${zeros(8)}:AA${zeros(30)}` }, // Telegram
  { pattern: /(?<=\/bot)\d{5,12}:[\w-]{20,}/, example: `/bot${zeros(5)}:${zeros(20)}` },
  { pattern: /\b(?:SK|key-)[a-f\d]{32}\b/, example: `key-${zeros(32)}` }, // Twilio, Mailgun
  { pattern: /\b[a-f\d]{32}-us\d{1,2}\b/, example: `${zeros(32)}-us1` }, // Mailchimp
  { pattern: /\$(?:2[aby]|argon2id?|apr1|[56y])\$[\w$./+=,]{20,}/, example: `$2b$10$${zeros(20)}` }, // A password's hash
);

const BASIC = wording(/(?<=\bBasic )(?=[A-Za-z\d+/]{1,60}[A-Z\d=])[A-Za-z\d+/]{12,}={0,2}/g, `Basic ${zeros(12)}`);
/** A line of a cookie jar, as curl writes it. */
const STORED_COOKIE = wording(
  /(?<=\t(?:TRUE|FALSE)\t\d{1,12}\t[^\t\n]{1,100}\t)\S+/g,
  'example.com\tTRUE\t/\tFALSE\t0\tsid\tplum',
);

const RUN = /[\w+/-]{24,}={0,2}/g;
const RANDOM_SWITCH_SHARE = 0.45;

/** Random text changes between capitals, small letters and digits at about 60% of its places; names at under 40%. */
function looksRandom(run: string): boolean {
  const letters = run.replace(/[^A-Za-z\d]/g, '');
  if (letters.length < 24 || !/[A-Z]/.test(letters) || !/[a-z]/.test(letters)) return false;
  const stretches = letters.match(/[A-Z]+|[a-z]+|\d+/g)?.length ?? 0;
  // Camel case with short words switches as often, but it has few digits and few capitals in a row.
  const oddities = letters.match(/\d+|[A-Z]{2,}/g)?.length ?? 0;
  return stretches / letters.length > RANDOM_SWITCH_SHARE && oddities >= 3;
}

/** Twelve or more short words in a row. Words such as "the" or "install" show a sentence or a command. */
const LIST_WORD = /(?!(?:the|and|not|for|was|are|with|from|install)\b)[a-z]{3,8}(?![\w/-])/.source;
const WORD_LIST = new RegExp(`(?<![\\w/-])${LIST_WORD}(?: ${LIST_WORD}){11,}`, 'g');

/** Wallets show the words with their numbers. */
const NUMBERED_WORDS = /\b1[.)] [a-z]{3,8}(?:\s{1,8}\d\d?[.)] [a-z]{3,8}\b){11,}/g;

/** The words of a wallet's recovery phrase are hardly ever inflected. */
function isRecoveryPhrase(list: string): boolean {
  const words = list.split(' ');
  const ofSentences = words.filter((word) => isMessageWord(word) || /(?:[^su]s|[^e]ed|\w{3}ing|ly)$/.test(word));
  return ofSentences.length < words.length / 5;
}

/** Secrets that give themselves away, wherever they stand. */
export function findSecretFormats(text: string): Span[] {
  // No token is shorter, and most commands have no word this long.
  const hasLongWord = /[\w.+/=:-]{14}/.test(text);
  return [
    ...(text.includes('-----BEGIN') ? spansOf(text, PRIVATE_KEY, REDACTED) : []),
    ...(text.includes('Basic ') ? spansOf(text, BASIC, REDACTED) : []),
    ...(text.includes('E\t') ? spansOf(text, STORED_COOKIE, REDACTED) : []),
    ...(hasLongWord ? [...spansOf(text, TOKENS, REDACTED), ...spansOf(text, RUN, REDACTED, looksRandom)] : []),
    ...(/(?: [a-z]{3,8}){11}/.test(text) ? spansOf(text, WORD_LIST, REDACTED, isRecoveryPhrase) : []),
    ...(/12[.)] /.test(text) ? spansOf(text, NUMBERED_WORDS, REDACTED) : []),
  ];
}
