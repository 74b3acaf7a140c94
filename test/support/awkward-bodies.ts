const repeated = (unit: string) => (bytes: number) => `${unit.repeat((bytes - 1) / Buffer.byteLength(unit))}x`;

/** Lines that all differ, so that no cache and no check for repetition helps. */
export const numbered = (line: (id: string) => string) => (bytes: number) => {
  let body = '';
  for (let at = 0, size = 0; ; at++) {
    const next = line(at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]));
    size += Buffer.byteLength(next);
    if (size > bytes) return body;
    body += next;
  }
};

/** Bodies that are hard on a Markdown parser or a regular expression, by their size in bytes. */
export const AWKWARD_BODIES: Record<string, (bytes: number) => string> = {
  'nested brackets': repeated('['),
  'nested images': repeated('![a]('),
  'nested emphasis': repeated('*a **a '),
  'nested quotes': repeated('>'),
  'nested lists': repeated(`${'- '.repeat(19)}a\n`),
  backticks: repeated('`a``'),
  'unclosed comments': repeated('<!--'),
  'unclosed comments in a line': (bytes) => `a ${repeated('<!-- ')(bytes - 2)}`,
  'a few unclosed comments': (bytes) => `a ${repeated(`<!-- ${'b '.repeat(50)}`)(bytes - 2)}`,
  'a few unclosed links': repeated(`[a](<${'b'.repeat(100)}`),
  'unclosed tags': repeated('<a href="'),
  'one unclosed block tag': (bytes) => `<div>\n${repeated('<h1 <summary>')(bytes - 6)}`,
  'a long table': (bytes) => `|a|b|\n|-|-|\n${repeated('|1|2|\n')(bytes - 12)}`,
  'a table of empty cells': (bytes) => `${'|a'.repeat(300)}\n${'|-'.repeat(300)}\n${repeated('a\n')(bytes - 1202)}`,
  'one giant word': repeated('a'),
  'one giant number': repeated('1.'),
  blanks: (bytes) => `a${repeated(' ')(bytes - 1)}`,
  'blank lines': repeated('\n'),
  'short lines': repeated('a\n'),
  'link definitions': (bytes) => `[a]: b\n"${repeated('a\n')(bytes - 8)}`,
  'lazy quote lines': repeated('> a\nb\n'),
  headings: numbered((id) => `# ${id}\n`),
  labels: numbered((id) => `${id}: b\n`),
  sentences: numbered((id) => `${id}. `),
  'different words': numbered((id) => `${id}_${id}ing `),
  criteria: (bytes) =>
    `## Acceptance criteria\n${numbered((id) => `- [ ] Given ${id} when a then ${id} b\n`)(bytes - 23)}`,
  Chinese: repeated('导出时程序崩溃'),
};
