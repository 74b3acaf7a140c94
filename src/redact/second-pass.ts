import type { Places } from './personal.js';
import { redact } from './redact.js';
import { REDACTED, replaceSpans } from './spans.js';

type Range = readonly [start: number, end: number];

/** The part of secretlint's rule interface that its preset uses. */
interface Rule {
  create(
    context: { createTranslator(): () => string; report(found: { range: Range }): void; ignore(): void },
    options: object,
  ): { file?(source: { content: string; ext: string }): unknown };
}

/**
 * Runs the rules without secretlint's engine, which obeys a `secretlint-disable` comment in the text and keeps
 * a profile of every run for the life of the process.
 */
async function findSecrets(content: string): Promise<Range[]> {
  const { rules } = await import('@secretlint/secretlint-rule-preset-recommend');
  const ranges: Range[] = [];
  const context = {
    createTranslator: () => () => '',
    report: ({ range }: { range: Range }) => ranges.push(range),
    ignore() {},
  };
  for (const rule of rules.filter(({ meta }) => !meta.id.endsWith('filter-comments'))) {
    await (rule as unknown as Rule).create(context, {}).file?.({ content, ext: '.txt' });
  }
  return ranges;
}

/** `redact`, then secretlint's rules: for everything that is queued or sent. */
export async function redactThoroughly(text: string, places?: Places): Promise<string> {
  const content = redact(text, places);
  const spans = (await findSecrets(content)).map(([start, end]) => ({ start, end, standIn: REDACTED }));
  return replaceSpans(
    content,
    spans.filter(({ start, end }) => !content.slice(start, end).includes('[REDACTED')),
  );
}
