import { isObject } from '../model/api-shapes.js';
import { parseYamlAsText } from '../text/yaml.js';

/** The keys of a Markdown file's YAML front matter, in lower case. */
export function parseFrontMatter(source: string, name: string): Record<string, unknown> {
  const data = parseYamlAsText(source, `The front matter of ${name}`);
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
