import { clip } from '../../../text/text.js';

const OPENING_LINES = 2;
const EXCERPT_LINES = 20;
const EXCERPT_CHARS = 1500;
const LINE_CHARS = 240;

/** Banners, stack frames and remarks that many different errors share. */
const BOILERPLATE =
  /^(?:[>$+] |\[[\w:-]+\] \$ |at |File "|Traceback \(|node:internal|throw |Node\.js v|npm (?:warn|notice)|hint:|warning:|yarn run v|(?:Wall time|Exit code|Total output lines):|Output:$)/i;
const SAYS_NOTHING =
  /^(?:error:? )?(?:(?:the )?(?:command|process|tool|task)(?: execution)? (?:failed|exited|timed out)(?: (?:with|after) [\w -]{0,30})?|exit (?:code|status):? \d+|failed|error|unknown error|killed|\(?no (?:output|content)\)?)\.?$/i;
const SOUNDS_WRONG =
  /error|exception|fatal|fail|panic|cannot|can't|could not|couldn't|unable|denied|refused|not found|no such|missing|invalid|unknown|unexpected|timed out|\bERR\b|[✗✖×❌]/i;
/** Any URL can fail like this, so the command must tell which. */
const HTTP_STATUS_ONLY = /^curl: \(22\)|^(?:\w*error: )?request failed with status code \d+$/i;
const HAS_WORDS = /[a-z]{2}|[\u0370-\u1fff\u3040-\ud7af]/i;

const isTelling = (line: string): boolean =>
  HAS_WORDS.test(line) && !BOILERPLATE.test(line) && !SAYS_NOTHING.test(line);

/** Text without what differs between two runs of the same failure: paths, ids, times and numbers. */
export function normalise(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[^\s'"`()[\],=]+/g, (word) =>
      /[\\/]/.test(word) ? (/^\w+:\/\/[^/:]+/.exec(word)?.[0] ?? '<path>') : word,
    )
    .replace(/\b(?:mon|tue|wed|thu|fri|sat|sun),? (?:\d+ )?[a-z]{3}\b/g, '')
    .replace(/\b(?:0x[\da-f]+|(?=[a-f-]{0,36}\d)[\da-f][\da-f-]{6,})\b/g, '0')
    .replace(/\d[\d.,:]*(?: ?(?:[mnµ]?s|m|h|[ap]m|seconds?|minutes?|[kmg]i?b)\b)?/g, '0')
    .replace(/\s+/g, ' ')
    .trim();
}

export interface ErrorText {
  /** The lines that identify the error. None where it says nothing of its own. */
  opening: string[];
  headline?: string;
  excerpt: string;
}

function excerptOf(lines: string[], keyAt: number): string {
  const lead = keyAt > EXCERPT_LINES / 2 ? [...lines.slice(0, 2), '…'] : [];
  const from = lead.length > 0 ? keyAt - 4 : 0;
  const shown = [...lead, ...lines.slice(from, from + EXCERPT_LINES)];
  if (from + EXCERPT_LINES < lines.length) shown.push('…');
  return clip(shown.join('\n').trim(), EXCERPT_CHARS);
}

/** For a command that also printed a file, whose contents must not be quoted. */
export function onlyComplaints(text: string): string {
  return text
    .split('\n')
    .filter((line) => SOUNDS_WRONG.test(line))
    .join('\n');
}

/** Takes redacted text, since it cuts it. */
export function readError(text: string): ErrorText {
  const lines = text.split('\n').map((line) => clip(line.trimEnd(), LINE_CHARS));
  // Python puts the exception last, under frames that are indented.
  const tracebackAt = lines.findLastIndex((line) => line.startsWith('Traceback ('));
  const exception = tracebackAt === -1 ? undefined : lines.slice(tracebackAt + 1).find((line) => /^\S/.test(line));
  const telling = lines.map((line) => line.trim()).filter(isTelling);
  const opening = exception ? [exception] : telling.slice(0, OPENING_LINES);
  // Output that opens with progress is told apart by its first complaint.
  const complaint = exception ?? telling.find((line) => SOUNDS_WRONG.test(line));
  if (complaint && !opening.includes(complaint)) opening.push(complaint);
  const headline = complaint ?? opening[0];
  const keyAt = lines.findIndex((line) => line.trim() === headline);
  const identifies = !opening.every((line) => HTTP_STATUS_ONLY.test(line));
  return { opening: identifies ? opening : [], headline, excerpt: excerptOf(lines, keyAt) };
}
