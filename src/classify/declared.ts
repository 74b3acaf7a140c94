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

function byLabels({ labels, type }: Subject, config: Config): Declaration[] {
  const all = type ? [...labels, type] : labels;
  const found: Declaration[] = [];
  for (const row of all.length > 0 ? archetypeRows(config) : []) {
    const own = findLabel(all, config.archetypes[row.name]?.labels ?? []);
    const label = own ?? all.find((name) => labelKeys(name).some((key) => row.keys.has(key)));
    if (label === undefined) continue;
    const reason = `${labels.includes(label) ? 'label' : 'issue type'} \`${label}\``;
    // A label that the config maps to an archetype is deliberate. A `docs` label from a labelling bot may not be.
    found.push({ row: own ? { ...row, weakLabels: false } : row, via: 'label', reason });
  }
  return found;
}

/** Everything that declares an archetype, in the order in which it decides. */
export function declarations(subject: Subject, config: Config): Declaration[] {
  const rows = archetypeRows(config);
  const found: Declaration[] = [];
  const named = prefixedNames(subject.labels, 'archetype');
  for (const row of rows)
    if (named.includes(row.name)) found.push({ row, via: 'label', reason: `label \`archetype:${row.name}\`` });
  const labelled = byLabels(subject, config);
  found.push(...labelled.filter(({ row }) => !row.weakLabels));
  const type = subject.conventional?.type;
  const titled = type && rows.find(({ types }) => types.includes(type));
  if (titled) found.push({ row: titled, via: 'title', reason: `title prefix \`${type}:\`` });
  for (const name of namesUnder(subject, 'archetype')) {
    const row = rows.find((candidate) => candidate.name === name);
    if (row) found.push({ row, via: 'body', reason: `the line \`Archetype: ${name}\`` });
  }
  return found.concat(labelled.filter(({ row }) => row.weakLabels));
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
    // If a `chore` label and a `chore:` title agree, credit the label, because a maintainer set it.
    via: rest.some(({ via, row }) => via === 'label' && row.name === name) ? 'label' : first.via,
    ...(also.size > 0 ? { also: [...also] } : {}),
  };
}
