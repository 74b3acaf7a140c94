import { clip } from '../../../text/text.js';
import { anyWordingExactly, phrases, wording } from '../../../text/wordings.js';

const OPENING_LINES = 2;
const EXCERPT_LINES = 20;
const EXCERPT_CHARS = 1500;
const LINE_CHARS = 240;

// Fingerprints on filed issues depend on the lists in this file. A change makes Proofgate file those failures again.

/** Banners, stack frames and remarks that many different errors share. */
const BOILERPLATE = phrases(
  { pattern: /^[>$+] /, example: '> vitest run' },
  { pattern: /^\[[\w:-]+\] \$ /, example: '[lint] $ biome check' },
  { pattern: /^yarn run v/, example: 'yarn run v1.22.22' },
  { pattern: /^(?:at |File "|Traceback \(|node:internal|throw |Node\.js v)/, example: 'at main (src/a.js:3:1)' },
  { pattern: /^(?:npm (?:warn|notice)|hint:|warning:)/, example: 'npm warn deprecated' },
  { pattern: /^(?:Wall time|Exit code|Total output lines):/, example: 'Wall time: 0.2 seconds' },
  { pattern: /^(?:Output|stdout|stderr):$/, example: 'Output:' },
);
const BARE_VERDICT = anyWordingExactly(
  {
    pattern:
      /(?:the )?(?:command|process|tool|task)(?: execution)? (?:failed|exited|timed out)(?: (?:with|after) [\w -]{0,30})?/,
    example: 'command timed out after 2m',
  },
  { pattern: /exit (?:code|status):? \d+/, example: 'exit status 1' },
  { pattern: /(?:failed|error|unknown error|killed)/, example: 'killed' },
  { pattern: /\(?no (?:output|content)\)?/, example: '(no output)' },
);
const SAYS_NOTHING = phrases({
  pattern: new RegExp(`^(?:error:? )?(?:${BARE_VERDICT.source})\\.?$`),
  example: 'Error: Command failed.',
});
const SOUNDS_WRONG = phrases(
  { pattern: /(?:error|exception|fatal|fail|panic|\bERR\b|[✗✖×❌])/, example: 'The upload failed' },
  {
    pattern: /(?:cannot|can't|could not|couldn't|unable|denied|refused|timed out)/,
    example: 'Cannot open the database',
  },
  { pattern: /(?:not found|no such|missing|invalid|unknown|unexpected)/, example: 'no such table: users' },
);
/** Any URL can fail like this, so the command must tell which. */
const HTTP_STATUS_ONLY = phrases(
  { pattern: /^curl: \(22\)/, example: 'curl: (22) The requested URL returned error: 404' },
  {
    pattern: /^(?:\w*error: )?request failed with status code \d+$/,
    example: 'AxiosError: Request failed with status code 500',
  },
);
/** The frames of a progress display, which a terminal would have drawn over each other. */
const SPINNER = /(?:[-\\|/] [\w ]{1,30}\.\.\.){3,}/g;
const DAY = wording(/\b(?:mon|tue|wed|thu|fri|sat|sun),? (?:\d+ )?[a-z]{3}\b/g, 'tue, 3 mar');
const QUANTITY = wording(/\d[\d.,:]*(?: ?(?:[mnµ]?s|m|h|[ap]m|seconds?|minutes?|[kmg]i?b)\b)?/g, '1.5 seconds');
const HAS_WORDS = /[A-Za-z]{2}|[\u0370-\u1fff\u3040-\ud7af]/;

export const soundsWrong = (line: string): boolean => SOUNDS_WRONG.test(line);

export const isSpecific = (line: string): boolean =>
  HAS_WORDS.test(line) && !BOILERPLATE.test(line) && !SAYS_NOTHING.test(line);

/** Text without what differs between two runs of the same failure: paths, ids, times and numbers. */
export function normalise(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[^\s'"`()[\],=]+/g, (word) =>
      /[\\/]/.test(word) ? (/^\w+:\/\/[^/:]+/.exec(word)?.[0] ?? '<path>') : word,
    )
    .replace(DAY, '')
    .replace(/\b(?:0x[\da-f]+|(?=[a-f-]{0,36}\d)[\da-f][\da-f-]{6,})\b/g, '0')
    .replace(QUANTITY, '0')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Splits the output into lines of bounded length. Redact it first: a secret that is cut in half matches no pattern. */
export const linesOf = (text: string): string[] =>
  text
    .replace(SPINNER, '')
    .split('\n')
    .map((line) => clip(line.trimEnd(), LINE_CHARS));

/** The lines around the one that holds `headline`. */
export function excerptOf(lines: string[], headline = ''): string {
  // A headline may join a file's name or a heading to the line below it.
  const places = [headline, headline.split(': ', 1)[0] ?? ''].map((text) =>
    lines.findIndex((line) => line.includes(text)),
  );
  const keyAt = places.find((at) => at !== -1) ?? 0;
  const isFarDown = keyAt > EXCERPT_LINES / 2 || lines.slice(0, keyAt + 1).join('\n').length > EXCERPT_CHARS;
  const from = isFarDown ? Math.max(0, keyAt - 3) : 0;
  const shown = [...(from > 0 ? ['…'] : []), ...lines.slice(from, from + EXCERPT_LINES)];
  if (from + EXCERPT_LINES < lines.length) shown.push('…');
  return clip(shown.join('\n').trim(), EXCERPT_CHARS);
}

/** Python puts the exception last, under frames that are indented. */
export function exceptionIn(lines: string[]): string | undefined {
  const tracebackAt = lines.findLastIndex((line) => line.startsWith('Traceback ('));
  return tracebackAt === -1 ? undefined : lines.slice(tracebackAt + 1).find((line) => /^\S/.test(line));
}

/**
 * The lines that decide whether two failures are the same. Empty if the output says nothing specific. Filed issues
 * carry a fingerprint of these lines, so the choice must not change.
 */
export function openingOf(lines: string[]): string[] {
  const exception = exceptionIn(lines);
  const specific = lines.map((line) => line.trim()).filter(isSpecific);
  const opening = exception ? [exception] : specific.slice(0, OPENING_LINES);
  // Output that opens with progress is told apart by its first complaint.
  const complaint = exception ?? specific.find(soundsWrong);
  if (complaint && !opening.includes(complaint)) opening.push(complaint);
  return opening.every((line) => HTTP_STATUS_ONLY.test(line)) ? [] : opening;
}
