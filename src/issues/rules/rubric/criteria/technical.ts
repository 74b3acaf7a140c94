import type { SectionRole } from '../../../../model/section-roles.js';
import { anyWordingExactly, wording } from '../../../../text/wordings.js';
import type { Facts } from '../facts.js';
import { type Criterion, type Earned, earned, passage, section, withBoth } from './criterion.js';

/** "No new dependencies are needed" has few words of its own, yet settles the matter. A bare "None" is filler. */
function ruledOut({ reading }: Facts, role: SectionRole): Earned | undefined {
  return earned(
    3,
    reading
      .under(role, 0)
      .find(({ sentence: { words } }) => words.length > 2 && /^no(?:ne)?$/.test(words[0]?.stem ?? '')),
  );
}

const NEEDS = wording(
  /\b(?:depend\w*|needs?|requires?|relies|blocked|waits?|land|none|librar\w+)\b/i,
  'It relies on the new parser',
);

/** Under "Risks and dependencies", which is filed as risks, a sentence may be about either. */
function besideRisks({ prose, reading }: Facts): Earned | undefined {
  const isShared = prose.headings.some((words) =>
    ['risk', 'dependenc'].every((start) => words.some(({ text }) => text.startsWith(start))),
  );
  return isShared
    ? earned(
        5,
        reading.under('risks', 0).find(({ text }) => NEEDS.test(text)),
      )
    : undefined;
}

const DIFF = anyWordingExactly(
  { pattern: /^diff --git /m, example: 'diff --git a/cart.ts b/cart.ts' },
  { pattern: /^--- a\//, example: '--- a/cart.ts' },
);

/** A patch is the most exact way to propose a change. A diff that names no file may only compare two outputs. */
function patch({ prose }: Facts): Earned | undefined {
  for (const [{ kind, text }, role] of prose.blocks) {
    if (kind !== 'code' || role === 'steps' || role === 'actual' || role === 'expected') continue;
    if (DIFF.test(text.slice(0, 300))) return earned(5, 'A patch');
  }
  return undefined;
}

export const TECHNICAL_COMPLETENESS: Criterion[] = [
  {
    id: 'dependencies',
    hint: 'Name what this depends on, or say that it depends on nothing.',
    more: 'Link or name each thing that it depends on.',
    judge: (facts) => {
      const linked = [...facts.reading.under('dependencies', 0), ...facts.reading.saying('dependency', 0)].find(
        ({ sentence }) => sentence.links.length > 0,
      );
      return [
        section(facts, 'dependencies'),
        earned(5, linked),
        besideRisks(facts),
        passage(facts, 'dependency', 3),
        ruledOut(facts, 'dependencies'),
      ];
    },
  },
  {
    id: 'risks',
    hint: 'Say what the change could break, and how to limit that.',
    more: 'Add how each risk could be limited.',
    judge: (facts) => [section(facts, 'risks'), passage(facts, 'risk'), ruledOut(facts, 'risks')],
  },
  {
    id: 'architecture',
    hint: 'Sketch an approach: which part would change, and how.',
    bugHint: 'If you have an idea for the fix, say where it would go.',
    more: 'Add which files or components would change.',
    judge: (facts) => [
      section(facts, 'approach'),
      passage(facts, 'approach', 3),
      passage(facts, 'idea', 1),
      patch(facts),
      earned(
        5,
        [...facts.reading.saying('approach'), ...facts.reading.saying('idea')].find(({ concrete }) => concrete),
      ),
    ],
  },
  {
    id: 'performance',
    hint: 'Say whether speed, memory or scale matter here, with a number if they do.',
    more: 'Add a number for the speed, memory or scale that matters.',
    judge: (facts) => [
      section(facts, 'performance'),
      earned(5, withBoth(facts, 'performance', 'measure')),
      passage(facts, 'performance', 2),
      ruledOut(facts, 'performance'),
    ],
  },
];
