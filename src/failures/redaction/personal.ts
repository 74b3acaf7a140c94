/** Where the text was written, if that is known. */
export interface Places {
  home?: string;
  /** Paths below it become relative, which is how maintainers know them. */
  project?: string;
}

// Non-ASCII letters are given as a range: `\p{L}` alone would take a hook milliseconds to compile.
const EMAIL =
  /[\w\u00c0-\uffff][\w.+%'\u00c0-\uffff-]{0,63}(?:@|%40)(?<!(?<![\w.+-])git@)(?!\dx\.)(?:[a-z\d\u00c0-\u1fff-]{1,63}\.){1,8}[a-z\u00c0-\u1fff]{2,24}/gi;

const NAME = String.raw`[^\s\\/:*?"'\`<>|,;()[\]]+`;
const SLASH = String.raw`(?:\\{0,4}/|\\{1,4})`;
/** A name with spaces counts as one only where the path goes on after it. */
const SPACED_NAME = `${NAME}(?:(?:(?:\\\\? |')${NAME}){1,3}(?=${SLASH}))?`;
const SOURCE_FOLDER = 'src|app|pages|components|views|features|screens|routes|modules|templates';
const HOMES = [
  new RegExp(`(?:[a-z]:|/mnt/[a-z])${SLASH}(?:Users|Documents and Settings)${SLASH}${SPACED_NAME}`, 'gi'),
  new RegExp(`${SLASH}Users${SLASH}${SPACED_NAME}`, 'g'),
  new RegExp(
    `(?:/var|/usr)?${SLASH}home(?<!\\b(?:${SOURCE_FOLDER})/home|https?://[^\\s/]{1,100}/home)${SLASH}${NAME}`,
    'g',
  ),
  /(?<![\w.])\/root(?![\w.-])/g,
  /%(?:2F|5C)(?:Users|home)%(?:2F|5C)[\w.-]+/gi,
  // Claude Code names a project's folder after its path, with hyphens for slashes.
  /(?<=[\\/])(?:[A-Z]-)?-(?:Users|home)-[\w.]+/g,
];

function replaceFolder(text: string, folder: string | undefined, name: string): string {
  const bare = folder?.replace(/[\\/]$/, '') ?? '';
  // A top-level folder such as `/app` is too short to tell from other text, and names nobody.
  if (bare.split(/[\\/]/).length < 3) return text;
  const pattern = bare.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return text.replace(new RegExp(`${pattern}(?:([\\\\/])|(?![\\w-]|\\.\\w))`, 'g'), (_, slash = '') =>
    name === '.' && slash ? '' : name + slash,
  );
}

export function withoutPersonalDetails(text: string, { home, project }: Places): string {
  const anonymous = /@|%40/.test(text) ? text.replace(EMAIL, '[EMAIL]') : text;
  const local = replaceFolder(replaceFolder(anonymous, project, '.'), home, '~');
  return HOMES.reduce((rest, pattern) => rest.replace(pattern, '~'), local);
}
