import { hasVersionNumber } from '../../asks/versions.js';
import type { Facts } from '../facts.js';
import { substanceOf } from '../reading.js';
import { type Criterion, type Earned, earned, mostSubstantial, passage, section, withBoth } from './criterion.js';

/** The issue asks a question, and nowhere says what should happen. */
function isUnsettled({ reading, prose, measurableCriteria, expected }: Facts): boolean {
  if (measurableCriteria.length > 0 || expected !== undefined) return false;
  return (
    prose.title.text.endsWith('?') ||
    reading.statements.some(({ text, substance }) => substance >= 2 && text.endsWith('?'))
  );
}

function statedProblem(facts: Facts): Earned | undefined {
  const { reading, isBug, code, output } = facts;
  const told = [...reading.under('problem'), ...reading.under('actual'), ...reading.saying('symptom', 2)];
  if (!isBug) told.push(...reading.saying('request', 2), ...reading.under('motivation'));
  const best =
    reading.under('problem', 4)[0] ??
    mostSubstantial(told) ??
    mostSubstantial(reading.statements.filter(({ role, substance }) => role !== 'environment' && substance >= 2));
  const shown = code.length + output.length > 0 ? 3 : 0;
  const substance = substanceOf([...new Set(told)]) + shown;
  if (!best || best.substance < 2) return undefined;
  const concrete = shown > 0 || told.some((statement) => statement.concrete || statement.role !== undefined);
  if (substance >= (concrete ? 5 : 10) && !isUnsettled(facts)) return earned(5, best);
  return earned(substance >= 3 || reading.substance >= 8 ? 3 : 2, best);
}

function versionHint({ prose }: Facts): string | undefined {
  const isNamed = [prose.title, ...prose.sentences].some(({ text }) => hasVersionNumber(text));
  return isNamed ? undefined : 'Give the exact version, and the platform that it happens on.';
}

export const PROBLEM_DEFINITION: Criterion[] = [
  {
    id: 'problem-stated',
    hint: 'Say in a sentence or two what is missing today, and what you would like.',
    bugHint: 'Say in a sentence or two what goes wrong, and where.',
    more: (facts) =>
      isUnsettled(facts)
        ? 'Where it asks a question, add the answer that you would choose.'
        : 'Describe the problem in a sentence or two more.',
    judge: (facts) => [
      statedProblem(facts),
      facts.reading.title.substance >= 2 &&
        !facts.reading.title.isKeywordStuffing &&
        earned(facts.reproducible ? 3 : 1, facts.prose.title),
    ],
  },
  {
    id: 'user-impact',
    hint: 'Say who needs this, and what it would save them.',
    bugHint: 'Say who runs into this, and what it stops them from doing.',
    more: 'Add how many people it touches, or what it costs them.',
    judge: (facts) => [
      section(facts, 'impact'),
      earned(5, withBoth(facts, 'people', 'harm')),
      earned(5, withBoth(facts, 'people', 'measure')),
      passage(facts, 'people', 1),
      passage(facts, 'harm', 1),
    ],
  },
  {
    id: 'root-cause',
    hint: 'Say why this is needed: what do people have to do without it?',
    bugHint: 'If you know where in the code it goes wrong, say so.',
    more: ({ isBug }) =>
      isBug ? 'If you can narrow the cause down further, add that.' : 'Add a concrete case in which this is needed.',
    judge: (facts) => [
      section(facts, 'root-cause'),
      passage(facts, 'cause', 3),
      earned(
        5,
        facts.reading.saying('cause').find(({ concrete }) => concrete),
      ),
      passage(facts, 'investigation', 1),
      facts.isBug && earned(3, facts.located),
      ...(facts.isBug
        ? []
        : [
            section(facts, 'motivation'),
            passage(facts, 'motive'),
            section(facts, 'problem') && passage(facts, 'symptom'),
          ]),
    ],
  },
  {
    id: 'constraints',
    hint: 'Name what must not change, or what is out of scope.',
    bugHint: versionHint,
    more: (facts) => (facts.isBug ? versionHint(facts) : 'Add what must not change, or what is out of scope.'),
    judge: (facts) => {
      const { reading, prose, isBug } = facts;
      const listed = reading.under('environment');
      const dumped = [...prose.blocks].find(([{ kind }, role]) => kind === 'code' && role === 'environment')?.[0];
      return [
        section(facts, 'constraints'),
        passage(facts, 'constraint'),
        earned(
          isBug || facts.output.length > 0 ? 5 : 2,
          listed.find(({ text }) => /\d/.test(text)) ?? dumped ?? reading.saying('version', 1)[0],
        ),
        substanceOf(listed) >= 2 && earned(2, listed[0]),
      ];
    },
  },
  {
    id: 'success-metrics',
    hint: 'Give a number that would show success, such as a time, a rate or a count.',
    bugHint: ({ wish }) => (wish === undefined ? 'Give the exact result that would show it is fixed.' : undefined),
    more: ({ isBug }) =>
      isBug ? 'Make the expected result exact: a value, an output or a count.' : 'Put a target number on the result.',
    judge: (facts) => {
      const { reading, isBug, expected } = facts;
      const headed = reading.under('success-metrics', 2);
      const exact = [...reading.under('expected'), ...reading.saying('expectation', 1)].find(
        ({ concrete }) => concrete,
      );
      return [
        earned(
          5,
          headed.find(({ text, cues }) => /\d/.test(text) || cues.includes('target')),
        ),
        earned(2, headed[0]),
        earned(5, withBoth(facts, 'measure', 'target')),
        earned(
          3,
          facts.measurableCriteria.find(({ text }) => /\d/.test(text)),
        ),
        earned(isBug ? 4 : 3, exact),
        isBug && earned(2, expected),
      ];
    },
  },
];
