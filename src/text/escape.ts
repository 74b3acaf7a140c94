/** Invisible, and enough to stop GitHub or the runner from recognising what it splits. */
const BREAK = '\u200b';
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const COLOUR_CODES = /\u001b\[[0-9;?]{0,40}[a-zA-Z]/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const CONTROLS = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const HTML_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** For a terminal or a job log: no cursor movement, and nothing that the runner takes for a command. */
export function plainText(text: string): string {
  return text
    .replace(COLOUR_CODES, '')
    .replace(CONTROLS, '')
    .replaceAll('##[', `##${BREAK}[`)
    .replace(/^([^\S\n]*):(?=:)/gm, `$1:${BREAK}`);
}

export function plainLine(text: string): string {
  return plainText(text.replace(/\s+/g, ' ')).trim();
}

function withoutMarkers(text: string): string {
  return text.replaceAll('<!--', `<${BREAK}!--`);
}

function withoutMentions(text: string): string {
  return text.replace(/@(?=[a-z\d])/gi, `@${BREAK}`);
}

function escapeProse(text: string): string {
  return text
    .replace(/[\\`*[\]~|$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replace(/&(?=#?\w+;)|[<>]/g, (char) => HTML_ENTITIES[char] ?? char);
}

function escapeSpan(span: string): string {
  return withoutMarkers(span).replaceAll('\\|', `\\${BREAK}|`).replaceAll('|', '\\|');
}

/** One line of Markdown that is safe in a table cell, a list item or a sentence. Backtick pairs stay code. */
export function markdownText(text: string): string {
  return withoutMentions(plainLine(text))
    .split(/(`[^`]+`)/)
    .map((part, at) => (at % 2 === 1 ? escapeSpan(part) : escapeProse(part)))
    .join('')
    .replace(/^(?:#+(?= |$)|[+-](?=[ -]|$))/, '\\$&')
    .replace(/^(\d+)([.)] )/, '$1\\$2');
}

export function inlineCode(text: string): string {
  const code = plainLine(text).replaceAll('`', "'");
  return code ? `\`${escapeSpan(withoutMentions(code))}\`` : '';
}

/** A fence that nothing inside can close. */
export function codeBlock(text: string, language = 'text'): string {
  const code = withoutMarkers(plainText(text));
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

export function htmlText(text: string): string {
  return text.replace(CONTROLS, '').replace(/[&<>"']/g, (char) => HTML_ENTITIES[char] ?? char);
}
