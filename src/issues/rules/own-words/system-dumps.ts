import type { Document } from '../../../markdown/document.js';
import { headingRole, normaliseHeading } from '../../../markdown/headings.js';

const FOLD = /<details\b[^<>]{0,80}>\s{0,20}<summary>([^\n]{0,120}?)<\/summary>|<\/details>/gi;

interface Lines {
  from: number;
  to: number;
}

/** A folded block about the reporter's system, and those that follow it at once, unless they hold logs or steps. */
function foldedDumps(body: string): Lines[] {
  const dumps: Lines[] = [];
  let open: Lines | undefined;
  let afterDump = false;
  let line = 1;
  let end = 0;
  for (const { 0: tag, 1: summary, index } of body.matchAll(FOLD)) {
    const between = body.slice(end, index);
    line += between.split('\n').length - 1;
    end = index + tag.length;
    if (summary === undefined) {
      if (open) dumps.push({ ...open, to: line });
      afterDump = open !== undefined;
      open = undefined;
    } else {
      const role = headingRole(normaliseHeading(summary.replace(/<[^<>]*>/g, '')));
      const goesOn = afterDump && between.trim() === '' && !['examples', 'steps', 'actual'].includes(role ?? '');
      if (role === 'environment' || goesOn) open = { from: line, to: line };
    }
    line += tag.split('\n').length - 1;
  }
  return open ? [...dumps, { ...open, to: Number.POSITIVE_INFINITY }] : dumps;
}

/**
 * Moves the system information that a reporting tool appends under "environment", so that it counts as no example or
 * description.
 */
export function markSystemDumps(document: Document, body: string): void {
  const dumps = body.includes('<summary>') ? foldedDumps(body).slice(0, 20) : [];
  const blocks = document.blocks.filter(({ line }) => dumps.some(({ from, to }) => line >= from && line <= to));
  if (!blocks[0]) return;
  for (const block of blocks) block.filler ||= block.kind !== 'code' && !/\d\.\d/.test(block.text);
  const dumped = new Set(blocks);
  for (const section of document.sections) section.blocks = section.blocks.filter((block) => !dumped.has(block));
  for (const block of blocks.filter(({ filler }) => !filler).slice(0, 20)) {
    document.sections.push({ heading: 'environment', title: '', line: block.line, blocks: [block] });
  }
  for (const block of blocks.filter(({ filler }) => !filler).slice(20)) block.filler = true;
}
