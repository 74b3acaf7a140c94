import { anyWordingExactly, phrases, wording } from '../text/wordings.js';
import { REDACTED, type Span, spansOf } from './spans.js';
import { isPlaceholder, looksLikeKey, UUID } from './values.js';

const USER_INFO = anyWordingExactly(
  { pattern: /(?<=:\\?\/\\?\/)[^\s/:]{0,256}:(?!\d{1,5}\/)\S{1,1000}(?=@)/g, example: 'redis://me:a/b@host' }, // A port is no password
  { pattern: /(?<=:\\?\/\\?\/)(?!git@)[^\s/"']{1,1000}(?=@)/, example: 'https://token@host' },
  { pattern: /(?<=\w:)[^\s:]{1,200}(?=@(?:tcp|unix)\()/, example: 'me:plum@tcp(host)/db' }, // Go's MySQL driver
  { pattern: /(?<=jdbc:oracle:\w{1,10}:\w{1,100}\/)\S{1,200}(?=@)/, example: 'jdbc:oracle:thin:me/plum@host' },
);

/**
 * The value of a parameter in a URL, or 32 hexadecimal digits after any `name=`, since cookies and keys go by any name.
 */
const PARAMETER = /(?<=[?&]([\w.-]{1,40})=)[^\s&"'<>)#]+|(?<=\b([\w.-]{1,40})=)[a-f\d]{32}\b/g;
const SECRET_PARAMETER = wording(/^(?:key|sig|[\w-]*signature|app_?id|access|ticket)$/i, 'X-Amz-Signature');
/** Parameters that point at something public. */
const REFERENCE = anyWordingExactly(
  {
    pattern:
      /(?:^|[_-])(?:id|uuid|ref|sha|commit|rev|hash|md5|etag|digest|checksum|trace|version|v|cb|q|query|page|path|gist)$/,
    example: 'order_id',
  },
  { pattern: /[a-z](?:Id|ID|Hash)$/, example: 'orderId' },
  { pattern: /_ID$/, example: 'ORDER_ID' },
);

function isSecretParameter(value: string, match: RegExpMatchArray): boolean {
  const name = match[1] ?? match[2] ?? '';
  if (isPlaceholder(value)) return false;
  if (SECRET_PARAMETER.test(name)) return !/^[a-z]{1,7}$|^\d{1,7}$/.test(value);
  if (name === 'code') return value.length >= 8 && /\d/.test(value);
  return !REFERENCE.test(name) && looksLikeKey(value) && (!UUID.test(value) || name.length > 1);
}

/** The path of a URL. It is recognised by the scheme, the HTTP method or the host's name before it. */
const URL_PATH = /(?:\b(?:https?|wss?):\/|\b(?:GET|POST|PUT|PATCH|DELETE) |\.(?:com|io|net|org|dev))\/[^\s"'<>?#)]+/g;
const SEGMENT = /(?<=([^/]{0,60})\/)[\w-]{16,}(?=\/|[.,:;]?$)/g;
/** After these, a long word names a commit, a file or a record. */
const COLLECTION = wording(
  /^(?:commit|blob|tree|raw|archive|compare|tar\.gz|zip|sha\d*|[a-f\d]{2}|[\w-]{2,}s)$/,
  'commit',
);
const HEX_KEY = /^[a-f\d]{32}$/;
const TAKES_KEY = phrases(
  { pattern: /(?:hook|key|token|ping|secret|invite|reset)/, example: 'webhooks' },
  { pattern: /^v\d$/, example: 'v2' },
);
/** Links to shared documents and uploads. People paste them as evidence, so their ids are kept. */
const SHARED_LINK = wording(
  /[/.](?:gist|share|docs|drive|paste\w*|user-attachments|user-images)[/.]/,
  'https://gist.github.com/acme/1a2b',
);
const GIT_HASH = /^(?:[a-f\d]{40}|[a-f\d]{64})$/;

function isSecretSegment(segment: string, [, parent = '']: RegExpMatchArray): boolean {
  // An article's address is its title with an id behind it.
  if (/^(?:[a-z]+-){3}/.test(segment)) return false;
  if (TAKES_KEY.test(parent) || HEX_KEY.test(segment)) return looksLikeKey(segment);
  return looksLikeKey(segment) && !COLLECTION.test(parent) && !GIT_HASH.test(segment) && !UUID.test(segment);
}

function keysInPaths(text: string): Span[] {
  const urls = Array.from(text.matchAll(URL_PATH)).filter(([url]) => !SHARED_LINK.test(url));
  return urls.flatMap(({ index, 0: url }) =>
    spansOf(url, SEGMENT, REDACTED, isSecretSegment).map((span) => ({
      ...span,
      start: index + span.start,
      end: index + span.end,
    })),
  );
}

/** Credentials before a host, and keys in a path or a query. */
export function findUrlSecrets(text: string): Span[] {
  return [
    ...(text.includes('@') ? spansOf(text, USER_INFO, REDACTED) : []),
    ...(/[?&]\w|=[a-f\d]{32}/.test(text) ? spansOf(text, PARAMETER, REDACTED, isSecretParameter) : []),
    ...(/\/[\w-]{16}/.test(text) ? keysInPaths(text) : []),
  ];
}
