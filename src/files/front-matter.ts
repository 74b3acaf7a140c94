import { parse } from 'yaml';
import { isObject } from '../model/api-shapes.js';
import { InputError, messageOf } from '../model/errors.js';

/** The keys of a Markdown file's YAML front matter, in lower case. */
export function parseFrontMatter(source: string, name: string): Record<string, unknown> {
  let data: unknown;
  try {
    data = parse(source, { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    throw new InputError(`The front matter of ${name} is broken YAML: ${messageOf(error).split('\n')[0]}`);
  }
  return Object.fromEntries(
    Object.entries(isObject(data) ? data : {}).map(([key, value]) => [key.toLowerCase(), value]),
  );
}

const FRONT_MATTER = /^\s*---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;

/** A Markdown file's front matter, which may be absent, and the text after it. */
export function splitFrontMatter(text: string, name: string): { data: Record<string, unknown>; body: string } {
  // Two rules with prose between them are no front matter.
  const matter = /^\s*---[ \t]*\n\s*(?:#.*\n\s*)?[\w-]+:/.test(text) ? FRONT_MATTER.exec(text) : null;
  return { data: matter ? parseFrontMatter(matter[1] ?? '', name) : {}, body: text.slice(matter?.[0].length ?? 0) };
}
