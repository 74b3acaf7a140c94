// Rust keeps unit tests inside the source file, so a file's code and its tests are taken apart item by item.

import { codeOnly } from '../test-files.js';
import { testFiles } from './test-files.js';

/** `#[cfg(test)]`, `#[cfg(all(test, unix))]`, `#[test]`, `#[tokio::test]`, `#[rstest]` */
const TEST_ATTRIBUTE = /#!?\[(?:cfg\((?:all\()?test\b|(?:\w+::)?(?:rs)?test\b)/;
const HOLDS_ITEMS = /(?:^|[\s\]])(?:mod|impl)[\s<]/;
const MAX_NESTING = 8;

interface Item {
  text: string;
  /** What stands before its `{`, without comments. */
  header: string;
  isTest: boolean;
  /** Of a module or an `impl`. */
  parts?: { opening: string; body: string };
}

function toItem(text: string, code: string): Item {
  const brace = code.indexOf('{');
  const header = (brace === -1 ? code : code.slice(0, brace)).replace(/\s+/g, ' ').trim();
  const holdsItems = code.endsWith('}') && HOLDS_ITEMS.test(header) && !/\bfn /.test(header);
  const parts = holdsItems ? { opening: text.slice(0, brace + 1), body: text.slice(brace + 1, -1) } : undefined;
  return { text, header, isTest: TEST_ATTRIBUTE.test(header), parts };
}

/** Each item with the comments and attributes above it. Joined, they are `text` again. */
function splitItems(text: string): Item[] {
  const code = codeOnly(text, testFiles);
  const items: Item[] = [];
  let [start, depth, isInnerAttribute] = [0, 0, false];
  for (let at = 0; at < code.length; at++) {
    const char = code.charAt(at);
    if (depth === 0 && code.startsWith('#![', at)) isInnerAttribute = true;
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char)) depth--;
    const closes = char === ';' || (char === '}' && code[at + 1] !== ';') || (char === ']' && isInnerAttribute);
    if (at < code.length - 1 && (depth !== 0 || !closes)) continue;
    items.push(toItem(text.slice(start, at + 1), code.slice(start, at + 1)));
    [start, isInnerAttribute] = [at + 1, false];
  }
  return items;
}

/** The code of one version of a file, with the tests of another. */
export function graftTests(codeFrom: string, testsFrom: string, nesting = 0): string {
  const donors = splitItems(testsFrom);
  const bodies = new Map(donors.map(({ header, parts }) => [header, parts?.body]));
  const code = splitItems(codeFrom).map(({ text, header, isTest, parts }) => {
    if (isTest) return '';
    if (!parts || nesting === MAX_NESTING) return text;
    const donor = bodies.get(header) ?? '';
    bodies.delete(header);
    return `${parts.opening}${graftTests(parts.body, donor, nesting + 1)}}`;
  });
  // `//!` is allowed only at the top of a file.
  const tests = donors.flatMap(({ text, isTest }) => (isTest ? `\n${text.replace(/^\/\/!.*/gm, '')}\n` : []));
  return [...code, ...tests].join('');
}

/** The file without its tests, for comparing two versions. */
export function rustCode(text: string): string {
  const isAllTests = splitItems(text).some(({ header, isTest }) => isTest && header.startsWith('#!'));
  return isAllTests ? '' : graftTests(text, '').trim();
}

/** The file's tests alone, for comparing two versions. */
export function rustTests(text: string, nesting = 0): string {
  const items = splitItems(text);
  if (items.some(({ header, isTest }) => isTest && header.startsWith('#!'))) return text;
  const testsIn = ({ text, isTest, parts }: Item): string =>
    isTest ? text.trim() : parts && nesting < MAX_NESTING ? rustTests(parts.body, nesting + 1) : '';
  return items.map(testsIn).join('');
}
