import { inFile, readJson, readText } from '../files/files.js';
import { splitFrontMatter } from '../files/front-matter.js';
import { toIssue } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import type { Issue } from '../model/issue.js';
import { BODY_LIMIT, PAYLOAD_LIMIT } from '../model/limits.js';
import { withPlainSpaces } from '../text/text.js';
import { labelsOf } from './templates/parse.js';

const OPENING_HEADING = /^\s*(?:(#{1,6})[ \t]+(\S.*)|(\S.*)\n={2,}[ \t]*)(?:\n|$)/;

async function fromMarkdown(text: string, name: string, givenTitle: string | undefined): Promise<Issue> {
  const matter = splitFrontMatter(text, name);
  const { title, labels, type } = matter.data;
  let { body } = matter;
  const opening = OPENING_HEADING.exec(body);
  const isTitleKnown = Boolean(givenTitle ?? title);
  // A lesser heading may be a section's, which the body still needs.
  if (opening && !isTitleKnown && (opening[1] ?? '#') === '#') body = body.slice(opening[0].length);
  const heading = opening?.[2] ?? opening?.[3] ?? /^#{1,6}[ \t]+(\S.*)/m.exec(body.split('```')[0] ?? '')?.[1];
  const names = typeof labels === 'string' ? labelsOf(labels) : labels;
  return inFile(name, () => toIssue({ title: title || heading?.replace(/ #+$/, ''), body, labels: names, type }));
}

function parseObject(text: string): unknown {
  try {
    return text.trimStart().startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** A Markdown or JSON file, or `-` for either on standard input. */
export async function readIssueFile(path: string, givenTitle?: string): Promise<Issue> {
  if (/\.jsonl$/i.test(path)) throw new InputError(`${path} holds many issues. Use \`proofgate audit\` for those.`);
  if (/\.json$/i.test(path)) {
    const json = await readJson(path, PAYLOAD_LIMIT);
    return inFile(path, () => toIssue(json));
  }
  const name = path === '-' ? 'standard input' : path;
  const text = await readText(path, BODY_LIMIT);
  const json = path === '-' ? parseObject(text) : undefined;
  return json ? inFile(name, () => toIssue(json)) : fromMarkdown(withPlainSpaces(text), name, givenTitle);
}
