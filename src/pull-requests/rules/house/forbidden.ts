import { matchesGlob } from '../../../config/globs.js';
import { searchRegex } from '../../../config/patterns.js';
import { parseDocument } from '../../../markdown/document.js';
import { clip, listNames } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { commitsOf, nameCommit, unseenCommits } from './commits.js';
import { broken, met, unchecked, uncheckedOffline } from './outcomes.js';
import { plainLine, readings, visibleText, withoutBotText, withoutTemplateText } from './visible-text.js';

const CONTEXT_CHARS = 80;

/** The text from where a pattern first matches, as a quotation. */
function findIn(texts: string[], patterns: string[]): string | undefined {
  for (const text of new Set(texts)) {
    for (const pattern of patterns) {
      const at = searchRegex(text, pattern);
      if (at !== -1) return `"${clip(text.slice(at).trim(), CONTEXT_CHARS)}"`;
    }
  }
  return undefined;
}

/** Only a pattern that spells out a comment or an empty box is meant for what a template left in the description. */
const FOR_LEFTOVERS = /<!--|\\\[(?: |\\s)[*+?]?\\?\]/;

/** A text as it was written, and as it reads. */
function waysToRead(text: string): string[] {
  const written = readings(text);
  return [...written, ...written.map(plainLine), ...parseDocument(text).blocks.map((block) => block.text)];
}

/** Comments are passed over: a template may hold the forbidden word in one, as a trap for agents. */
function findInDescription(patterns: string[], body: string, templates: string[]): string | undefined {
  const printed = templates.map(visibleText).flatMap(waysToRead);
  const inTemplate = patterns.filter((pattern) => !FOR_LEFTOVERS.test(pattern) && findIn(printed, [pattern]));
  const others = patterns.filter((pattern) => !inTemplate.includes(pattern));
  const forComments = patterns.filter((pattern) => pattern.includes('<!--'));
  const text = visibleText(body);
  return (
    findIn(waysToRead(text), others) ??
    findIn(inTemplate.length > 0 ? waysToRead(withoutTemplateText(text, templates)) : [], inTemplate) ??
    findIn(readings(body), forComments)
  );
}

function inText(patterns: string[], { pullRequest: { title, body }, facts }: Case): Evidence | undefined {
  if (patterns.length === 0) return undefined;
  const inTitle = findIn([title], patterns);
  if (inTitle) return broken(`The title has text that is not allowed here: ${inTitle}.`, 'title');
  const found = findInDescription(patterns, withoutBotText(body, facts.templates), facts.templates ?? []);
  return found ? broken(`The description has text that is not allowed here: ${found}.`, 'description') : undefined;
}

function inCommits(patterns: string[], subject: Case): Evidence | undefined {
  for (const commit of patterns.length > 0 ? commitsOf(subject) : []) {
    const found = findIn(readings(commit.message), patterns);
    if (found) return broken(`${nameCommit(commit)} has text that is not allowed here: ${found}.`, 'commits');
  }
  return undefined;
}

function inDiff(globs: string[], { diff }: Case): Evidence | undefined {
  const paths = diff.files.flatMap(({ names }) => names).filter((name) => matchesGlob(name, globs));
  return paths[0] ? broken(`It changes ${listNames(paths, 5)}, which it may not.`, paths[0]) : undefined;
}

function unseenFiles({ diff }: Case): Evidence | undefined {
  if (!diff.partial) return undefined;
  return diff.files.length > 0
    ? unchecked('GitHub lists only a part of its files', 'diff')
    : uncheckedOffline('its files are not known here', 'diff');
}

export function weighForbidden({ forbids }: Requirement, subject: Case): Evidence | undefined {
  if (!forbids) return undefined;
  const { text = [], 'commit-text': commitText = [], paths = [] } = forbids;
  const found = [inText(text, subject), inCommits(commitText, subject), inDiff(paths, subject)].filter(
    (evidence) => evidence !== undefined,
  );
  if (found[0]) return { ...found[0], evidence: found.map(({ evidence }) => evidence).join(' ') };
  const unseen = (commitText.length > 0 && unseenCommits(subject)) || (paths.length > 0 && unseenFiles(subject));
  return unseen || met('It has nothing that the rule forbids.');
}
