import type { CodeOrigins } from './history.js';
import type { SourceLine } from './lines.js';
import type { Unit } from './source.js';

/** The new name for each old one, from the lines of a function that differ in nothing else. */
export function renamesIn(unit: Unit, former: Unit, { spell }: CodeOrigins): Map<string, string> {
  const oldLines = new Map(former.lines.map(({ tokens }) => [spell(tokens, former).join(' '), tokens]));
  const renames = new Map<string, string>();
  for (const { tokens } of unit.lines) {
    for (const [at, old] of oldLines.get(spell(tokens, unit).join(' '))?.entries() ?? []) {
      const now = tokens[at]?.text ?? old.text;
      if (now !== old.text && !renames.has(old.text)) renames.set(old.text, now);
    }
  }
  return renames;
}

/** An old line as it must read among the renamed ones. */
export function renamed({ text, start, names }: SourceLine, renames: Map<string, string>): string {
  return names.reduceRight(
    (result, name) =>
      result.slice(0, name.start - start) + (renames.get(name.text) ?? name.text) + result.slice(name.end - start),
    text,
  );
}
