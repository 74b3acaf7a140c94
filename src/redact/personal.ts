import { escapePattern } from '../text/patterns.js';
import { anyWordingExactly, wording, wordingTable } from '../text/wordings.js';
import { type Span, spansOf } from './spans.js';

/** Where the text was written, if that is known. */
export interface Places {
  home?: string;
  /** Paths below it become relative, which is how maintainers know them. */
  project?: string;
}

// Non-ASCII letters are given as a range: `\p{L}` or the `i` flag would take a hook milliseconds to compile.
const MAILBOX = /[\w\u00c0-\uffff][\w.+%'\u00c0-\uffff-]{0,63}/;
const DOMAIN = /(?:[\w\u00c0-\u1fff-]{1,63}\.){1,8}[A-Za-z\u00c0-\u1fff]{2,24}/;
const EMAIL = new RegExp(`${MAILBOX.source}(?:@|%40)${DOMAIN.source}`, 'g');
const NO_ADDRESS = anyWordingExactly(
  { pattern: /^git@/, example: 'git@example.com' },
  { pattern: /(?:@|%40)(?:\dx\.|v?\d+\.\d+\.)/, example: 'icon@2x.png' },
  { pattern: /\.(?:service|socket|timer)$/, example: 'getty@tty1.service' },
);

const NAME = String.raw`[^\s\\/:*?"'\`<>|,;()[\]]+`;
const SLASH = String.raw`(?:\\{0,4}/|\\{1,4})`;
/** A name with spaces counts as one only where the path goes on after it. */
const SPACED_NAME = `${NAME}(?:(?:(?:\\\\? |')${NAME}){1,3}(?=${SLASH}))?`;
const HOMES = wordingTable(
  {
    pattern: new RegExp(`(?:[a-z]:|/mnt/[a-z])${SLASH}(?:Users|Documents and Settings)${SLASH}${SPACED_NAME}`, 'gi'),
    example: 'C:\\Users\\A Developer\\shop',
  },
  { pattern: new RegExp(`${SLASH}Users${SLASH}${SPACED_NAME}`, 'g'), example: '/Users/dev/shop' },
  { pattern: new RegExp(`(?:/var|/usr)?${SLASH}home${SLASH}${NAME}`, 'g'), example: '/home/dev/shop' },
  { pattern: /(?<![\w.])\/root(?![\w.-])/g, example: '/root/shop' },
  { pattern: /%(?:2F|5C)(?:Users|home)%(?:2F|5C)[\w.-]+/gi, example: 'file=%2Fhome%2Fdev' },
  // Claude Code names a project's folder after its path, with hyphens for slashes.
  { pattern: /(?<=[\\/])(?:[A-Z]-)?-(?:Users|home)-[\w.]+/g, example: 'projects/-home-dev-shop' },
);

/** What stands before a `/home` or `/Users` that is a page of a site or a folder of a project. */
const NO_HOME_AFTER = anyWordingExactly(
  { pattern: /\b(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\]? {1,8}["']?(?:\/[\w/-]*)?$/, example: 'GET /en' },
  {
    pattern: /\b(?:[Rr]oute|URL|url|href|endpoint|(?:[Rr]edirect|[Nn]avigat)\w* to|matched location)[:=]? ?["'`]?$/,
    example: 'Redirected to ',
  },
  { pattern: /\b(?:page |(?:visit|goto|push|navigate)\(["'`])$/, example: 'page.goto("' },
  { pattern: /(?:https?:\/\/[^\s/]+|localhost:\d+)(?:\/(?!@fs)[\w-]+)*$/, example: 'https://shop.example' },
  {
    pattern: /\b(?:src|app|lib|pages|components|views|features|screens|routes|modules|templates|api|scim|v\d)$/,
    example: 'src/pages',
  },
);
const PAGE = wording(
  /^\/home\/(?:index|dashboard|settings|profile|about|feed|login|search|overview|page)(?:\.\w+)?[.!]?$/,
  '/home/dashboard',
);
const LEAD_CHARS = 120;

function isHome(path: string, { index = 0, input = '' }: RegExpMatchArray): boolean {
  if (!/^\/(?:home|Users|root)/.test(path)) return true;
  return !PAGE.test(path) && !NO_HOME_AFTER.test(input.slice(Math.max(0, index - LEAD_CHARS), index));
}

function folderSpans(text: string, folder: string | undefined, ending: string, standIn: string): Span[] {
  const bare = folder?.replace(/[\\/]$/, '') ?? '';
  // A top-level folder such as `/app` is too short to tell from other text, and names nobody.
  if (bare.split(/[\\/]/).length < 3 || !text.includes(bare)) return [];
  return spansOf(text, new RegExp(escapePattern(bare) + ending, 'g'), standIn);
}

export function findFolders(text: string, { home, project }: Places): Span[] {
  const nameEnds = String.raw`(?![\w-]|\.\w)`;
  const homes = /users|home|root|documents and/i.test(text) ? HOMES : [];
  return [
    ...folderSpans(text, project, String.raw`[\\/]`, ''),
    ...folderSpans(text, project, nameEnds, '.'),
    ...folderSpans(text, home, nameEnds, '~'),
    ...homes.flatMap(({ pattern }) => spansOf(text, pattern, '~', isHome)),
  ];
}

export function findEmails(text: string): Span[] {
  return /@|%40/.test(text) ? spansOf(text, EMAIL, '[EMAIL]', (found) => !NO_ADDRESS.test(found)) : [];
}
