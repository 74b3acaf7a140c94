import type { Config } from '../config/schema.js';
import type { Archetype } from '../model/profile.js';
import { type ArchetypeRow, archetypeRows } from './archetypes.js';
import { findLabel, labelKeys, prefixedNames } from './labels.js';
import { namesUnder, type Subject } from './subject.js';

export interface Declaration {
  row: ArchetypeRow;
  via: Archetype['via'];
  reason: string;
}

/** Everything that declares an archetype, in the order in which it decides. */
export function declarations(subject: Subject, config: Config): Declaration[] {
  const rows = archetypeRows(config);
  const { labels, type, conventional } = subject;
  const named = prefixedNames(labels, 'archetype');
  const spelt = [
    ...labels.map((label) => ({ keys: labelKeys(label), reason: `label \`${label}\`` })),
    ...(type ? [{ keys: labelKeys(type), reason: `issue type \`${type}\`` }] : []),
  ];
  const byLabel = rows.flatMap((row): Declaration[] => {
    const own = findLabel(type ? [...labels, type] : labels, config.archetypes[row.name]?.labels ?? []);
    // A label that the config gives to an archetype is meant, where a path labeller's `docs` may not be.
    if (own) return [{ row: { ...row, weakLabels: false }, via: 'label', reason: `label \`${own}\`` }];
    const match = spelt.find(({ keys }) => keys.some((key) => row.keys.has(key)));
    return match ? [{ row, via: 'label', reason: match.reason }] : [];
  });
  const each = (chosen: ArchetypeRow[], via: Archetype['via'], reason: (name: string) => string): Declaration[] =>
    chosen.map((row) => ({ row, via, reason: reason(row.name) }));
  const inBody = namesUnder(subject, /^archetypes?$/).flatMap((name) => rows.filter((row) => row.name === name));
  return [
    ...each(
      rows.filter(({ name }) => named.includes(name)),
      'label',
      (name) => `label \`archetype:${name}\``,
    ),
    ...byLabel.filter(({ row }) => !row.weakLabels),
    ...each(
      rows.filter(({ types }) => types.includes(conventional?.type ?? '')),
      'title',
      () => `title prefix \`${conventional?.type}:\``,
    ),
    ...each(inBody, 'body', (name) => `the line \`Archetype: ${name}\``),
    ...byLabel.filter(({ row }) => row.weakLabels),
  ];
}

export function declaredArchetype([first, ...rest]: Declaration[]): Archetype | undefined {
  if (!first) return undefined;
  const { name } = first.row;
  const also = new Set(rest.filter(({ via, row }) => via === 'body' && row.name !== name).map(({ row }) => row.name));
  return {
    name,
    best: name,
    declared: true,
    confidence: 1,
    reasons: [first.reason],
    via: first.via,
    ...(also.size > 0 ? { also: [...also] } : {}),
  };
}
