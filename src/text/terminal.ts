import colours from 'picocolors';
import type { Finding, Severity } from '../model/finding.js';
import { plainLine } from './escape.js';

export type Palette = ReturnType<typeof colours.createColors>;

export function palette(enabled: boolean): Palette {
  return colours.createColors(enabled);
}

const SEVERITY_COLOURS = { CRITICAL: 'red', WARNING: 'yellow', INFO: 'cyan' } as const satisfies Record<
  Severity,
  keyof Palette
>;

export function renderFindingsText(findings: readonly Finding[], paint: Palette): string {
  return findings
    .map(({ severity, location, category, description, fix }) => {
      const head = `${paint[SEVERITY_COLOURS[severity]](severity.padEnd(8))} ${paint.bold(plainLine(location))}`;
      const lines = [`${head} ${paint.dim(`(${plainLine(category)})`)}`, `  ${plainLine(description)}`];
      if (fix) lines.push(`  ${paint.dim('Fix:')} ${plainLine(fix)}`);
      return lines.join('\n');
    })
    .join('\n');
}
