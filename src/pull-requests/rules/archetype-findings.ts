import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { Archetype } from '../../model/profile.js';
import { plural } from '../../text/text.js';

const MAX_CHORE_LINES = 50;
/** These touch much code by their nature. */
const MECHANICAL_TYPES = ['revert', 'style'];

export function undeclaredArchetype({ declared, via, best }: Archetype, config: Config): Finding[] {
  const wanted = config['require-archetype'];
  if (!wanted || (wanted === 'label' ? via === 'label' : declared)) return [];
  const label = `\`archetype:${best}\``;
  return [
    {
      rule: 'require-archetype',
      location: wanted === 'label' ? 'labels' : 'title',
      severity: 'CRITICAL',
      category: 'consistency',
      description: `This repository asks for the kind of change to be declared${wanted === 'label' ? ' by a label' : ''}, and it is not.`,
      fix:
        wanted === 'label'
          ? `Ask a maintainer for a label such as ${label}.`
          : `Start the title with \`feat:\`, \`fix:\`, \`docs:\` or the like, or add a label such as ${label}.`,
      source: 'classification',
    },
  ];
}

/** Calling a change `chore:` would otherwise avoid the tests that a fix or a feature needs. */
export function choreWithCode({ name, declared }: Archetype, titleType: string | undefined, lines: number): Finding[] {
  if (name !== 'repository-hygienist' || !declared || MECHANICAL_TYPES.includes(titleType ?? '')) return [];
  if (lines <= MAX_CHORE_LINES) return [];
  return [
    {
      rule: 'chore-with-code',
      location: 'title',
      severity: 'WARNING',
      category: 'consistency',
      description: `This is marked as a chore or docs change, but it adds or rewrites ${plural(lines, 'line')} of source code.`,
      fix: 'If behaviour or structure changes, mark it `fix:`, `feat:` or `refactor:`.',
      source: 'classification',
    },
  ];
}
