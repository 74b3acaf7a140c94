import { anyOf } from '../../../text/patterns.js';

const PLATFORMS = [
  'windows|win|mac ?os(?: x)?|os ?x|os|darwin|linux|ubuntu|debian|fedora|centos|android|ios|kernel',
  'chrome|chromium|firefox|safari|edge|browser|electron',
  String.raw`node(?:\.?js)?|npm|pnpm|yarn|python|php|java|jdk|ruby|go|gcc|clang|mysql|postgres(?:ql)?|docker`,
].join('|');
/** "Node.js version: 20.1.0" is the version of something that the project runs on. */
const PLATFORM_VERSION = new RegExp(
  String.raw`\b(?:${PLATFORMS})\b(?: version)?[^\p{L}\d]{0,6}(?:[a-z_]+[ _](?:\w*64 )?)?v?\d[\w.-]*`,
  'giu',
);
const PLATFORM = new RegExp(String.raw`\b(?:${PLATFORMS}|operating system|platform|device)\b`, 'i');
const UNIT = String.raw`\s?(?:%|[kmg]i?b\b|ms\b|s\b|sec|min|hour|times\b|px\b|[mg]hz\b)`;
const NUMBER = new RegExp(String.raw`(?<![\d.])(?:\d{1,4}(?:\.\d{1,5}){1,2})(?!\d|\.\d|${UNIT})`, 'gi');
/** "v12" and "version 12" have no dot. */
const WHOLE_NUMBER = /(?<=\bv|\bversion:? )\d{1,4}\b(?!\.\d)/gi;
/** "The total should be 9.99" names an amount. */
const AMOUNT =
  /(?:(?<!version )\b(?:be|is|are|was|by|gets?|got|gives?|returns?|prints?|not|than) |[$€£])\d+\.\d+\b(?!\.\d)/gi;
const UNRELEASED = anyOf(
  /\b(?:on|from|at|current|latest|version) (?:main|master|trunk|nightly|canary|head|dev)\b/, // on main
  /\d[-.+_ ]\(?(?:nightly|canary|experimental|insiders?)|\b(?:nightly|canary)[- ](?:build|v?\d)/, // 2.1.0-nightly.4
  /(?<![\d.])(?:0\.0\.0(?!\.?\d)|0\.\d(?:\.\d)?[-.+](?:dev|snapshot|git))/, // what a build without a tag calls itself
);
const COMMIT = /\b(?:commit|sha)\W{1,3}[\da-f]{7}/i;

export const hasVersionNumber = (text: string): boolean => text.search(NUMBER) !== -1;

/** As "Node.js version" does, and "Version and platform" does not. */
export function asksOnlyForPlatform(label: string): boolean {
  return PLATFORM.test(label) && !(/version/i.test(label) && /\band\b|[,&/]/.test(label));
}

export const namesUnreleasedBuild = (text: string): boolean => UNRELEASED.test(text) || COMMIT.test(text);

/** A release may print its commit too, so that alone does not count. */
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
