import type { Config } from '../config/schema.js';
import type { Document } from '../markdown/document.js';
import type { Archetype, Profile } from '../model/profile.js';
import type { PullRequest } from '../model/pull-request.js';
import { ARCHETYPES, FALLBACK_ARCHETYPE } from './archetypes.js';
import { fileKind } from './file-kind.js';
import { parseConventionalTitle } from './title.js';

const IMPACT = { behaviour: 2, source: 1.5, settings: 1, test: 1, docs: 0.5, meta: 0, generated: 0 };

function archetypeOf({ title, labels }: PullRequest): Archetype {
  const type = parseConventionalTitle(title)?.type ?? '';
  const byLabel = ARCHETYPES.find((row) => labels.some((l) => row.labels.includes(l) || l === `archetype:${row.name}`));
  const row = byLabel ?? ARCHETYPES.find(({ types }) => types.includes(type));
  const name = row?.name ?? FALLBACK_ARCHETYPE;
  const via = byLabel ? 'label' : row ? 'title' : 'inferred';
  return { name, best: name, declared: row !== undefined, confidence: row ? 1 : 0, reasons: [], via };
}

export function classifyPullRequest(pullRequest: PullRequest, _document: Document, config: Config): Profile {
  const weight = pullRequest.files.reduce((sum, { path }) => sum + IMPACT[fileKind(path, config)], 0);
  const complexity = Math.min(3, Math.round(weight));
  const lenses = pullRequest.labels.filter((label) => label.startsWith('lens:'));
  return {
    archetype: archetypeOf(pullRequest),
    lenses: lenses.map((label) => ({ name: label.slice('lens:'.length), declared: true })),
    risk: { complexity, rigor: complexity > 2 ? 'standard' : 'fast', signals: [] },
  };
}
