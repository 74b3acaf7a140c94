import type { Research, SimilarIssue } from '../model/research.js';
import { inlineCode, markdownText } from '../text/escape.js';
import { paragraphs } from '../text/markdown.js';
import { clip } from '../text/text.js';

const MAX_SHOWN = 3;
const MAX_TITLE_CHARS = 80;

const ENDINGS: Record<string, string> = {
  completed: 'closed as completed',
  not_planned: 'closed as not planned',
  duplicate: 'closed as a duplicate',
};

function describe({ number, title, state, stateReason }: SimilarIssue): string {
  const ending = state === 'closed' ? ` (${ENDINGS[stateReason ?? ''] ?? 'closed'})` : '';
  return `#${number} “${markdownText(clip(title, MAX_TITLE_CHARS))}”${ending}`;
}

/** Three lines at most, and nothing where there is nothing to show. */
export function renderResearch({ similar = [], relatedCode = [] }: Research): string {
  const shown = similar.filter(({ likely }) => likely).slice(0, MAX_SHOWN);
  const open = shown.filter(({ state }) => state !== 'closed');
  const closed = shown.filter(({ state }) => state === 'closed');
  return paragraphs(
    open.length > 0 && `**Possible duplicate of** ${open.map(describe).join('; ')}`,
    closed.length > 0 && `**Possibly reported before:** ${closed.map(describe).join('; ')}`,
    relatedCode.length > 0 && `**Related code:** ${relatedCode.map(inlineCode).join(', ')}`,
  );
}
