import { builtInDefinition } from '../../../config/requirements/catalogue.js';
import type { Definition } from '../../../config/requirements/definition.js';
import type { Config } from '../../../config/schema.js';
import { MEANS_OF_PROOF, type RequirementEntry } from '../../../config/sections/requirement.js';
import { isObject, type JsonObject } from '../../../model/api-shapes.js';
import type { Conflict } from '../../../model/pull-request-result.js';
import { clip } from '../../../text/text.js';
import type { Requirement } from './definition.js';
import type { RequirementSource } from './sources.js';

interface Contribution {
  source: RequirementSource;
  priority: number;
  merges: boolean;
  fields: JsonObject;
}

/** These hold one of a few words, which cannot be joined. The stricter comes first. */
const STRICTEST_FIRST: Record<string, string[]> = {
  proof: ['verified', 'stated'],
  when: ['always', 'code', 'evidence'],
  for: ['everyone', 'outsiders', 'agents'],
  commits: ['signed', 'signed-off'],
  'title-matches': [],
  'description-matches': [],
  issue: [],
  category: [],
  shows: [],
  command: [],
  kind: [],
};

function show(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) => (part instanceof RegExp ? 'the built-in pattern' : part));
}

function mergeValues(key: string, a: unknown, b: unknown): unknown {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  if (Array.isArray(a) && Array.isArray(b)) return [...new Set([...a, ...b])];
  if (isObject(a) && isObject(b)) {
    return Object.fromEntries(
      Object.keys({ ...a, ...b }).map((inner) => [inner, mergeValues(inner, a[inner], b[inner])]),
    );
  }
  if (typeof a === 'number' && typeof b === 'number') return Math.max(a, b);
  if (typeof a === 'boolean') return a || b;
  const order = STRICTEST_FIRST[key];
  return order ? (order.find((word) => word === a || word === b) ?? a) : `${a} ${b}`;
}

/** A config may have defined a `template` of its own before that id was built in. */
function isOwnTemplate(entry: RequirementEntry): boolean {
  return !entry.template && MEANS_OF_PROOF.some((key) => key !== 'labelled' && entry[key]);
}

/** Any link or any words would meet the built-in form, so a config that says which it wants takes its place. */
function isNarrowed({ shows }: Definition, entry: RequirementEntry): boolean {
  return Boolean((shows === 'linked-issue' && entry.issue) || (shows === 'text' && entry['description-matches']));
}

function baseDefinition(id: string, sources: RequirementSource[], config: Config): Definition {
  const named = sources.flatMap(({ entries }) => entries.filter((entry) => entry.id === id));
  if (id === 'template' && named.some(isOwnTemplate)) return {};
  const base = builtInDefinition(id) ?? {};
  if (named.some((entry) => isNarrowed(base, entry))) return { core: base.core, category: base.category };
  const { tests, security } = config.checks;
  const checks = base.report?.kind === 'tests' ? tests : base.report?.kind === 'scan' ? security : undefined;
  return checks ? { ...base, checks } : base;
}

function contributionOf(source: RequirementSource, entry: RequirementEntry, base: Definition): Contribution {
  const { id: _id, priority = source.priority, 'on-conflict': onConflict, ...own } = entry;
  // A config entry holds only the keys that it overrides, while a built-in source means the whole definition.
  const isRepository = source.name === 'repository';
  const implied = isRepository ? { core: base.core } : { core: false, ...base };
  const fields = source.overridesOnly ? own : { ...implied, ...own };
  if (own.report) fields.report = { ...base.report, ...own.report };
  return { source, priority, merges: onConflict === 'merge', fields };
}

function resolveField(key: string, all: Contribution[], base: JsonObject): { value: unknown; conflict?: string } {
  const defining = all.filter(({ fields }) => fields[key] !== undefined);
  // An inferred source can neither weaken a declared requirement nor make it blocking.
  const isGuessOverruled = all.some(({ source }) => source.declared && !source.overridesOnly);
  const declared = defining.filter(({ source }) => source.declared);
  const eligible = isGuessOverruled ? declared : defining;
  if (eligible.length === 0) return { value: base[key] };
  const top = Math.max(...eligible.map(({ priority }) => priority));
  const highest = eligible.filter(({ priority }) => priority === top);
  const winners = highest.some(({ merges }) => merges) ? eligible : highest;
  const value = winners.map(({ fields }) => fields[key]).reduce((a, b) => mergeValues(key, a, b));
  if (new Set(defining.map(({ fields }) => show(fields[key]))).size === 1) return { value };
  const names = winners.map(({ source }) => source.name).join(' and ');
  let reason = `${names} has the higher priority (${top})`;
  if (winners.length > 1) reason = `merged from ${names}`;
  else if (eligible.length === 1) reason = `${names} is declared, and the other is only inferred`;
  return { value, conflict: `\`${key}\` is ${clip(show(value), 120)}: ${reason}` };
}

/** One requirement for each id that the sources name, and every disagreement between them. */
export function mergeRequirements(
  sources: RequirementSource[],
  config: Config,
): { requirements: Requirement[]; conflicts: Conflict[] } {
  const requirements: Requirement[] = [];
  const conflicts: Conflict[] = [];
  const ids = new Set(
    sources.flatMap(({ entries, overridesOnly }) => (overridesOnly ? [] : entries.map(({ id }) => id))),
  );
  for (const id of ids) {
    const base = baseDefinition(id, sources, config);
    const contributions = sources.flatMap((source) =>
      source.entries.filter((entry) => entry.id === id).map((entry) => contributionOf(source, entry, base)),
    );
    const keys = new Set(
      contributions.flatMap(({ fields }) => Object.keys(fields).filter((key) => fields[key] !== undefined)),
    );
    const resolved = [...keys].map((key) => ({ key, ...resolveField(key, contributions, base) }));
    const names = contributions.map(({ source }) => source.name);
    const requirement: Requirement = {
      ...base,
      ...Object.fromEntries(resolved.map(({ key, value }) => [key, value])),
      id,
      sources: names,
      declared: contributions.some(({ source }) => source.declared && !source.overridesOnly),
      firm: contributions.some(({ source }) => source.firm?.includes(id)),
      advisory: contributions.every(({ source }) => source.advisory),
    };
    if (!MEANS_OF_PROOF.some((key) => requirement[key])) requirement.sections = [id.replaceAll('-', ' ')];
    const disagreements = resolved.flatMap(({ conflict }) => conflict ?? []);
    if (requirement.enabled === false) disagreements.push('it is turned off in the config');
    else requirements.push(requirement);
    if (disagreements.length > 0) conflicts.push({ id, sources: names, resolution: disagreements.join('; ') });
  }
  return { requirements, conflicts };
}
