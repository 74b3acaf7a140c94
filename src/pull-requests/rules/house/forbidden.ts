import { matchesGlob } from '../../../config/globs.js';
import { searchRegex } from '../../../config/patterns.js';
import { parseDocument } from '../../../markdown/document.js';
import { clip, listNames } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { commitsOf, nameCommit, unseenCommits } from './commits.js';
import { broken, met, unchecked, uncheckedOffline } from './outcomes.js';
import { readings, visibleText } from './visible-text.js';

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

function inText(patterns: string[], { pullRequest: { title, body } }: Case): Evidence | undefined {
  if (patterns.length === 0) return undefined;
  const inTitle = findIn([title], patterns);
  if (inTitle) return broken(`The title has text that is not allowed here: ${inTitle}.`, 'title');
  // A template may hold the forbidden word in a comment, as a trap for agents. Only a pattern for a comment sees those.
  const forComments = patterns.filter((pattern) => pattern.includes('<!--'));
  const withoutMarkup = parseDocument(body).blocks.map(({ text }) => text);
  const found =
    findIn([...readings(visibleText(body)), ...withoutMarkup], patterns) ?? findIn(readings(body), forComments);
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
