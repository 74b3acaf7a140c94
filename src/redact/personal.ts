import { type Span, spansOf } from './spans.js';

/** Where the text was written, if that is known. */
export interface Places {
  home?: string;
  /** Paths below it become relative, which is how maintainers know them. */
  project?: string;
}

// Non-ASCII letters are given as a range: `\p{L}` or the `i` flag would take a hook milliseconds to compile.
const EMAIL =
  /[\w\u00c0-\uffff][\w.+%'\u00c0-\uffff-]{0,63}(?:@|%40)(?<!(?<![\w.+-])git@)(?!\dx\.)(?:[\w\u00c0-\u1fff-]{1,63}\.){1,8}[A-Za-z\u00c0-\u1fff]{2,24}/g;

const NAME = String.raw`[^\s\\/:*?"'\`<>|,;()[\]]+`;
const SLASH = String.raw`(?:\\{0,4}/|\\{1,4})`;
/** A name with spaces counts as one only where the path goes on after it. */
const SPACED_NAME = `${NAME}(?:(?:(?:\\\\? |')${NAME}){1,3}(?=${SLASH}))?`;
const SOURCE_FOLDER = 'src|app|pages|components|views|features|screens|routes|modules|templates';
const HOMES = [
  new RegExp(`(?:[a-z]:|/mnt/[a-z])${SLASH}(?:Users|Documents and Settings)${SLASH}${SPACED_NAME}`, 'gi'),
  new RegExp(`(?<!/(?:api|scim|v\\d))${SLASH}Users${SLASH}${SPACED_NAME}`, 'g'),
  new RegExp(
    `(?:/var|/usr)?${SLASH}home(?<!\\b(?:${SOURCE_FOLDER})/home|https?://[^\\s/]{1,100}/home)${SLASH}${NAME}`,
    'g',
  ),
  /(?<![\w.])\/root(?![\w.-])/g,
  /%(?:2F|5C)(?:Users|home)%(?:2F|5C)[\w.-]+/gi,
  // Claude Code names a project's folder after its path, with hyphens for slashes.
  /(?<=[\\/])(?:[A-Z]-)?-(?:Users|home)-[\w.]+/g,
];

function folderSpans(text: string, folder: string | undefined, ending: string, standIn: string): Span[] {
  const bare = folder?.replace(/[\\/]$/, '') ?? '';
  // A top-level folder such as `/app` is too short to tell from other text, and names nobody.
  if (bare.split(/[\\/]/).length < 3 || !text.includes(bare)) return [];
  return spansOf(text, new RegExp(bare.replace(/[.*+?^${}()|[\]\\]/g, '\\$&') + ending, 'g'), standIn);
}

export function findFolders(text: string, { home, project }: Places): Span[] {
  const nameEnds = String.raw`(?![\w-]|\.\w)`;
  return [
    ...folderSpans(text, project, String.raw`[\\/]`, ''),
    ...folderSpans(text, project, nameEnds, '.'),
    ...folderSpans(text, home, nameEnds, '~'),
    ...(/users|home|root|documents and/i.test(text) ? HOMES.flatMap((pattern) => spansOf(text, pattern, '~')) : []),
  ];
}

export function findEmails(text: string): Span[] {
  return /@|%40/.test(text) ? spansOf(text, EMAIL, '[EMAIL]') : [];
}
