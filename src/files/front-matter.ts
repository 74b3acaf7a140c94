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
