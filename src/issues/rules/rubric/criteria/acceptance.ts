import { isGivenWhenThen } from '../criterion-review.js';
import { cuesIn } from '../cues.js';
import type { Facts } from '../facts.js';
import { type Criterion, type Earned, earned, section, withBoth } from './criterion.js';

/** Steps or code, with the expected and the actual result, are a test that only has to be typed in. */
function reproduction({
  reproducible,
  expected,
  wish,
  actual,
  steps,
  code,
  output,
  reading,
}: Facts): Earned | undefined {
  const triggers = reading.saying('trigger', 4);
  const told = triggers.find(({ concrete }) => concrete) ?? triggers[0];
  const start = reproducible ? 3 : Number(told !== undefined) + Number(told?.concrete === true);
  const target = expected ? 3 : Number(wish !== undefined);
  const shown = actual !== undefined || output.length > 0 || code.length > 1;
  return earned(start + target + (shown ? 2 : 0), expected ?? (reproducible ? (steps[0] ?? code[0]) : (told ?? wish)));
}

function missingFromTest({ isBug, criteria, measurableCriteria, reproducible, expected }: Facts): string {
  if (measurableCriteria.length < criteria.length)
    return 'Reword the vague criteria so that each is plainly true or false.';
  if (!isBug || criteria.length > 0) return 'List two or more acceptance criteria, each plainly true or false.';
  if (!reproducible) return 'Add numbered steps or a short example that shows it.';
  return expected === undefined ? 'Add the exact result that you expected.' : 'Add the result that you got.';
}

function coverage(facts: Facts): Earned | undefined {
  const { measurableCriteria, reading } = facts;
  if (measurableCriteria.length === 0) return undefined;
  const edges = measurableCriteria.filter(({ phrase }) => cuesIn(phrase.words).includes('edge'));
  const edge = edges[0] ?? reading.under('edge-cases', 2)[0] ?? withBoth(facts, 'edge', 'expectation');
  if (measurableCriteria.length === 1) return earned(edge && edges.length === 0 ? 6 : 3, edge ?? measurableCriteria[0]);
  return edge ? earned(7, edge) : earned(measurableCriteria.length > 2 ? 5 : 4, measurableCriteria[0]);
}

export const ACCEPTANCE_CRITERIA: Criterion[] = [
  {
    id: 'testable',
    hint: 'List two or more acceptance criteria, each plainly true or false.',
    bugHint: missingFromTest,
    more: missingFromTest,
    judge: (facts) => {
      const { measurableCriteria, criteria, isBug, reading } = facts;
      const demands = [...reading.under('expected', 2), ...reading.saying('expectation')];
      return [
        earned(
          measurableCriteria.length === 1 ? 5 : 4 + Math.round((4 * measurableCriteria.length) / criteria.length),
          measurableCriteria[0],
        ),
        (isBug || facts.output.length > 0) && reproduction(facts),
        !isBug && earned(Math.min(7, 2 + new Set(demands).size + 2 * Number(facts.reproducible)), demands[0]),
      ];
    },
  },
  {
    id: 'complete',
    hint: 'Cover the usual case and at least one edge case, such as empty or invalid input.',
    bugHint: 'Name a similar case that works, if you know of one.',
    more: ({ isBug, criteria, expected }) => {
      if (!isBug || criteria.length > 0)
        return 'Add an edge case, such as empty or invalid input, and what should happen then.';
      return expected === undefined ? undefined : 'Name a similar case that works, if you know of one.';
    },
    judge: (facts) => {
      const { expected, reproducible } = facts;
      const edge = facts.reading.under('edge-cases', 2)[0] ?? facts.reading.saying('contrast')[0];
      const usual = reproducible ? 4 : 2;
      return [
        coverage(facts),
        expected !== undefined && earned(usual + (edge ? 3 : 0), edge ?? expected),
        reproducible && earned(3, edge ?? facts.code[1]),
        section(facts, 'edge-cases') && earned(3, edge),
      ];
    },
  },
  {
    id: 'prioritized',
    hint: 'Mark each criterion as must, should or nice to have.',
    more: 'Set the criteria that must be met apart from those that could wait.',
    judge: ({ measurableCriteria, reading }) => {
      const ranked = measurableCriteria.filter(({ priority }) => priority);
      const levels = new Set(ranked.map(({ priority }) => priority)).size;
      const inProse = (['nice', 'must', 'should'] as const).map((cue) => reading.saying(cue)[0]);
      const said = inProse.filter(Boolean).length;
      const allMust =
        ranked.length > 1 && ranked.length === measurableCriteria.length && ranked[0]?.priority === 'must';
      return [earned(levels > 1 || allMust ? 5 : 2, ranked[0]), said > 1 && earned(2 * said - 1, inProse[0])];
    },
  },
  {
    id: 'given-when-then',
    hint: 'Write one criterion as Given / When / Then.',
    judge: ({ measurableCriteria, reading, isBug, reproducible, expected }) => {
      const told = reading.saying('outcome').filter(({ sentence }) => isGivenWhenThen(sentence));
      return [
        earned(
          5,
          measurableCriteria.find(({ phrase }) => isGivenWhenThen(phrase)),
        ),
        earned(
          5,
          told.find(({ cues }) => cues.includes('given')),
        ),
        // A reproduction with its expected result has the same three parts.
        isBug && reproducible && earned(3, expected),
      ];
    },
  },
];
