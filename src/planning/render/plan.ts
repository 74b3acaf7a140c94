import { plainLine } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { type Palette, renderFindingsText } from '../../text/terminal.js';
import { clip, plural } from '../../text/text.js';
import type { Plan, Task } from '../rules/plan.js';
import { chainText, issueList } from '../rules/problems.js';

const MAX_LINES = 10;
const BAR_WIDTH = 20;

function section(title: string, lines: string[], paint: Palette): string {
  const shown =
    lines.length > MAX_LINES
      ? [...lines.slice(0, MAX_LINES), paint.dim(`and ${lines.length - MAX_LINES} more`)]
      : lines;
  return lines.length > 0 ? [paint.bold(title), ...shown.map((line) => `  ${line}`)].join('\n') : '';
}

export function renderPlanText(plan: Plan, tasks: Task[], paint: Palette): string {
  const { progress, next, batches, blocked, criticalPath, findings } = plan;
  const titles = new Map(tasks.map(({ number, title }) => [number, title]));
  const named = (number: number): string => `#${number} ${plainLine(clip(titles.get(number) ?? '', 70))}`.trimEnd();
  const filled = Math.round((BAR_WIDTH * progress.closed) / (progress.total || 1));
  const held = progress.total - progress.closed - blocked.length - next.length;
  return paragraphs(
    `${paint.green('█'.repeat(filled))}${paint.dim('░'.repeat(BAR_WIDTH - filled))} ${progress.closed} of ${plural(progress.total, 'issue')} closed`,
    section('Next', next.map(named), paint) || 'Nothing is ready to start.',
    held > 0 &&
      paint.dim(
        `Left out of Next: ${plural(held, 'issue')} not ready, under way, set aside or waiting for sub-issues.`,
      ),
    section(
      'Batches that can run in parallel',
      batches.map((batch, at) => `${at + 1}. ${issueList(batch)}`),
      paint,
    ),
    section(
      'Blocked',
      blocked.map(({ number, by }) => `${named(number)} ${paint.dim(`by ${issueList(by)}`)}`),
      paint,
    ),
    criticalPath.length > 1 && section(`Critical path, ${criticalPath.length} long`, [chainText(criticalPath)], paint),
    renderFindingsText(findings, paint),
  );
}

/** Mermaid reads markup in a label, so all but plain characters become its numeric entities. */
function mermaidText(text: string): string {
  return plainLine(text).replace(/[^\p{L}\d .,/-]/gu, (char) => `#${char.codePointAt(0)};`);
}

/** The open issues that wait or are waited for. An arrow points from a blocker to what it blocks. */
export function renderMermaid({ blocked, next, cycles }: Plan, tasks: Task[]): string {
  const linked = new Set(blocked.flatMap(({ number, by }) => [number, ...by]));
  const drawn = tasks.filter(
    ({ number, open, isPullRequest }) => linked.has(number) || (linked.size === 0 && open && !isPullRequest),
  );
  const styled = (name: string, style: string, numbers: number[]): string[] =>
    numbers.length > 0
      ? [`classDef ${name} ${style}`, `class ${numbers.map((number) => `i${number}`).join(',')} ${name}`]
      : [];
  const lines = [
    ...drawn
      .toSorted((a, b) => a.number - b.number)
      .map(({ number, title }) => `i${number}["${mermaidText(`#${number} ${clip(title, 50)}`)}"]`),
    ...blocked.flatMap(({ number, by }) => by.map((blocker) => `i${blocker} --> i${number}`)),
    ...styled(
      'ready',
      'stroke:#1a7f37,stroke-width:2px',
      next.filter((number) => linked.has(number)),
    ),
    ...styled('cycle', 'stroke:#cf222e,stroke-width:2px', cycles.flat()),
  ];
  return ['flowchart LR', ...lines.map((line) => `  ${line}`)].join('\n');
}
