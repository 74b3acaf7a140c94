import { splitFrontMatter } from '../../files/front-matter.js';
import { parseDocument } from '../../markdown/document.js';
import { isObject, type JsonObject, objectOr, stringOr } from '../../model/api-shapes.js';
import { InputError } from '../../model/errors.js';
import type { IssueTemplate } from '../../model/issue-template.js';
import { parseYamlAsText } from '../../text/yaml.js';
import { linksOf } from '../rules/own-words/links.js';

/** A shorter placeholder, such as "1.2.3" or "npm", may well be someone's true answer. */
const SHORTEST_HINT_WORDS = 4;

const textOf = (value: unknown): string => stringOr(value)?.trim() ?? '';
const linesOf = (value: unknown): string[] => textOf(value).split('\n');
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const isHint = (line: string): boolean => line.trim().split(/\s+/).length >= SHORTEST_HINT_WORDS;

/** Labels are written as a list, or as one text with commas. */
export function labelsOf(value: unknown): string[] {
  return (Array.isArray(value) ? value : textOf(value).split(',')).map(textOf).filter(Boolean);
}

function headerOf(data: JsonObject): Pick<IssueTemplate, 'name' | 'title' | 'labels' | 'type'> {
  return {
    name: textOf(data.name),
    title: textOf(data.title),
    labels: labelsOf(data.labels),
    type: textOf(data.type) || undefined,
  };
}

function parseForm(text: string, file: string): IssueTemplate {
  const data = objectOr(parseYamlAsText(text, file));
  if (!Array.isArray(data.body)) throw new InputError(`${file} is no issue form: it has no \`body\` list.`);
  const form: IssueTemplate = {
    ...headerOf(data),
    fields: [],
    headings: [],
    lines: [],
    links: linksOf({ text, links: [] }),
  };
  for (const { type, attributes, validations } of data.body.filter(isObject)) {
    const { label, value, placeholder, description, options } = objectOr(attributes);
    // GitHub shows a `markdown` element on the form, and leaves it out of the issue.
    if (type === 'markdown' || !textOf(label)) continue;
    form.headings.push(textOf(label));
    if (type === 'checkboxes') {
      form.lines.push(...listOf(options).map((option) => `- [ ] ${textOf(objectOr(option).label)}`));
    } else if (type !== 'dropdown') {
      const required = /^true$/i.test(textOf(objectOr(validations).required));
      form.fields.push({ label: textOf(label), required, isOneLine: type === 'input' });
      form.lines.push(...linesOf(value), ...[...linesOf(placeholder), ...linesOf(description)].filter(isHint));
    }
  }
  return form;
}

function parseMarkdownTemplate(text: string, file: string): IssueTemplate {
  const { data, body } = splitFrontMatter(text, file);
  const lines = body.split('\n');
  // "OS: [e.g. iOS]" reads as a heading too, but does not tell one template from another.
  const sections = parseDocument(body).sections.filter(({ line, blocks }) => blocks[0]?.line !== line);
  const headings = sections.map(({ title }) => title);
  return {
    ...headerOf(data),
    fields: headings.map((label) => ({ label })),
    headings,
    lines,
    links: linksOf({ text, links: [] }),
  };
}

/** `config.yml` sets up the chooser, and is no template. */
export function isTemplateFile(name: string): boolean {
  return /\.(?:md|ya?ml)$/i.test(name) && !/^config\.ya?ml$/i.test(name);
}

export interface TemplateFile {
  path: string;
  read(): Promise<string | undefined>;
}

/** More than any project has. */
const MAX_TEMPLATES = 40;

/** One that is broken, too large or unreadable is named through `warn` and skipped. */
export async function readTemplates(files: TemplateFile[], warn: (text: string) => void): Promise<IssueTemplate[]> {
  const readOne = async ({ path, read }: TemplateFile): Promise<IssueTemplate[]> => {
    try {
      const text = await read();
      return text === undefined ? [] : [(/\.md$/i.test(path) ? parseMarkdownTemplate : parseForm)(text, path)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`Skipped an issue template. ${error.message}`);
      return [];
    }
  };
  return (await Promise.all(files.slice(0, MAX_TEMPLATES).map(readOne))).flat();
}
