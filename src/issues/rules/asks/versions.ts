import { phrases, wording } from '../../../text/wordings.js';

const PLATFORMS = [
  'windows|win|mac ?os(?: x)?|os ?x|os|darwin|linux|ubuntu|debian|fedora|centos|android|ios|kernel',
  'chrome|chromium|firefox|safari|edge|browser|electron',
  String.raw`node(?:\.?js)?|npm|pnpm|yarn|python|php|java|jdk|ruby|go|gcc|clang|mysql|postgres(?:ql)?|docker`,
].join('|');
/** The version of something that the project runs on. */
const PLATFORM_VERSION = wording(
  new RegExp(String.raw`\b(?:${PLATFORMS})\b(?: version)?[^\p{L}\d]{0,6}(?:[a-z_]+[ _](?:\w*64 )?)?v?\d[\w.-]*`, 'giu'),
  'Node.js version: 20.1.0',
);
const PLATFORM = wording(
  new RegExp(String.raw`\b(?:${PLATFORMS}|operating system|platform|device)\b`, 'i'),
  'Operating system',
);
const UNIT = String.raw`\s?(?:%|[kmg]i?b\b|ms\b|s\b|sec|min|hour|times\b|px\b|[mg]hz\b)`;
const NUMBER = wording(
  new RegExp(String.raw`(?<![\d.])(?:\d{1,4}(?:\.\d{1,5}){1,2})(?!\d|\.\d|${UNIT})`, 'gi'),
  'It broke in 2.1.0',
);
/** A version without a dot counts only after "v" or "version". */
const WHOLE_NUMBER = wording(/(?<=\bv|\bversion:? )\d{1,4}\b(?!\.\d)/gi, 'It broke in v12');
/** A decimal that is a quantity, and so no version. */
const AMOUNT = wording(
  /(?:(?<!version )\b(?:be|is|are|was|by|gets?|got|gives?|returns?|prints?|not|than) |[$€£])\d+\.\d+\b(?!\.\d)/gi,
  'The total should be 9.99',
);
const UNRELEASED = phrases(
  {
    pattern: /\b(?:on|from|at|current|latest|version) (?:main|master|trunk|nightly|canary|head|dev)\b/,
    example: 'It also fails on main',
  },
  { pattern: /\d[-.+_ ]\(?(?:nightly|canary|experimental|insiders?)/, example: '2.1.0-canary' },
  { pattern: /\b(?:nightly|canary)[- ](?:build|v?\d)/, example: 'I use the nightly build' },
  {
    pattern: /(?<![\d.])(?:0\.0\.0(?!\.?\d)|0\.\d(?:\.\d)?[-.+](?:dev|snapshot|git))/,
    example: 'The about box says 0.0.0',
  },
);
const COMMIT = wording(/\b(?:commit|sha)\W{1,3}[\da-f]{7}/i, 'Built at commit 1a2b3c4');

export const hasVersionNumber = (text: string): boolean => text.search(NUMBER) !== -1;

/** True for a label such as "Node.js version", and false for "Version and platform". */
export function asksOnlyForPlatform(label: string): boolean {
  return PLATFORM.test(label) && !(/version/i.test(label) && /\band\b|[,&/]/.test(label));
}

export const namesUnreleasedBuild = (text: string): boolean => UNRELEASED.test(text) || COMMIT.test(text);

/** Whether it names a branch or a nightly build. A commit does not count, since a release may print its commit too. */
export const isAheadOfReleases = (text: string): boolean => UNRELEASED.test(text);

/** The version numbers in a text, without those of operating systems, browsers and runtimes. */
export function versionsIn(text: string): string[] {
  const own = text
    .replace(/https?:\/\/\S+/g, '')
    .replace(PLATFORM_VERSION, '')
    .replace(AMOUNT, '');
  return [...(own.match(NUMBER) ?? []), ...(own.match(WHOLE_NUMBER) ?? [])];
}

/** Compares as far as both go, so "3" is not older than "3.2". */
export function isOlder(version: string, than: string): boolean {
  const limit = than.replace(/^v/, '').split('.').map(Number);
  const differences = version.split('.').map((part, at) => Number(part) - (limit[at] ?? Number(part)));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
