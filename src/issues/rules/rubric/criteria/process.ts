import type { SectionRole } from '../../../../model/section-roles.js';
import { anyOf, inOrder } from '../../../../text/patterns.js';
import type { Cue } from '../cues.js';
import type { Facts } from '../facts.js';
import type { WeighedSentence } from '../reading.js';
import { type Criterion, earned } from './criterion.js';

const SIZE = /x{0,2}[sl]|m|small|medium|large|tiny|huge/;
const AMOUNT = /\d+(?:\.\d+)?|an?|one|two|three|four|five|few|half a/;
const UNIT = /[hdw]|hours?|days?|weeks?|sprints?|(?:story )?points?|pts?|sp/;
const DURATION = inOrder(AMOUNT, / ?/, UNIT);
const ESTIMATE = anyOf(SIZE, DURATION);
const RATING = /\d+|low|high/;
const LEVEL = /p[0-4]|critical|urgent|blocker|highest|high|medium|normal|moderate|low|lowest|major|minor/;

const SIZE_LABEL = /size|effort|estimate|points?|sp|t.?shirt|complexity/;
const JOINING_WORDS = /(?:\W+(?:is|it|this|at|as|of|an?|about|roughly|around|size|effort))*\W+/;

const FIELDS = {
  estimate: {
    cue: 'size',
    label: anyOf(
      inOrder(/^|[^a-z]/, SIZE_LABEL, /\W+/, anyOf(ESTIMATE, RATING), /\b/), // size: M
      inOrder(/^/, ESTIMATE, /$/), // XL
    ),
    answer: anyOf(
      inOrder(/^\W*(?:(?:size|about|roughly|around)\W+)?/, anyOf(SIZE, RATING), /\b/), // about 3
      inOrder(/\b/, DURATION, /\b/), // two days
      /^[大中小]|\d ?[天日]/,
    ),
    inProse: anyOf(
      inOrder(/\b(?:estimated?|effort|sized?)\b/, JOINING_WORDS, ESTIMATE, /\b/), // I estimate this as M
      inOrder(/\b/, ESTIMATE, /\W+(?:effort|of work|estimate|sized? (?:task|change))/), // a day of work
      /\d story points/,
    ),
  },
  priority: {
    cue: 'urgency',
    label: anyOf(
      /(?:^|[^a-z])(?:priority|prio|severity)\b(?<!needs.{1,10})/, // priority: high
      inOrder(/^\W*(?:p\W?)?/, LEVEL, /(?<!^(?:major|minor|medium))$/), // P-high
      /^p\W?[0-4]\b/, // P1
    ),
    answer: anyOf(
      inOrder(/\b/, LEVEL, /\b/), // high
      /\b(?:must|should|nice)\b|^\W*[0-4]\b/,
      /^[高中低]|^(?:alta|media|baja|hoch|mittel|niedrig|haute|basse)/,
    ),
    inProse: anyOf(
      inOrder(/\b(?:priority|severity)\W+(?:(?:is|as|of|should|be)\W+)*/, LEVEL, /\b/), // its priority is high
      inOrder(/\b/, anyOf(LEVEL, /top/), /\W(?:priority|severity)/), // high priority
      /\b(?:a|is|as) p[0-4]\b/, // a P1
    ),
  },
} satisfies Partial<Record<SectionRole, { cue: Cue; label: RegExp; answer: RegExp; inProse: RegExp }>>;

const CHOICE = inOrder(anyOf(SIZE, LEVEL), / ?[/|,] ?| or /);
/** A template that still offers "S / M / L" has had no answer. */
const CHOICES = inOrder(/\b/, CHOICE, CHOICE);
/** Where an issue stands in a process says nothing of what it is. */
const STATUS_LABEL = /^(?:status\b|blocked$|stale$|needs\b)|triage/i;

function field({ labels, reading }: Facts, role: keyof typeof FIELDS): string | undefined {
  const { cue, label, answer, inProse } = FIELDS[role];
  const labelled = labels.find((name) => label.test(name));
  if (labelled) return `Label \`${labelled}\``;
  const isChosen = ({ text, sentence }: WeighedSentence): boolean =>
    sentence.block.checked !== false && !CHOICES.test(text.slice(0, 300));
  return (
    reading.under(role, 0).find((statement) => answer.test(statement.text.slice(0, 300)) && isChosen(statement)) ??
    reading.saying(cue, 0).find((statement) => inProse.test(statement.text.slice(0, 300)) && isChosen(statement))
  )?.text;
}

export const PROCESS_COMPLIANCE: Criterion[] = [
  {
    id: 'labels',
    hint: 'Add a label for the kind of work, such as `bug` or `enhancement`.',
    more: 'Add a second label, or one for the kind of work.',
    judge: ({ labels, kindLabel }) => {
      const others = labels.filter((label) => !STATUS_LABEL.test(label));
      return [earned(5, kindLabel), others.length > 0 && earned(others.length > 1 ? 5 : 3, `Label \`${others[0]}\``)];
    },
  },
  {
    id: 'estimate',
    hint: 'Add a size (S, M, L or XL), as a label or a line `Estimate: M`.',
    judge: (facts) => [earned(5, field(facts, 'estimate'))],
  },
  {
    id: 'priority',
    hint: 'Add a priority, as a label or a line `Priority: high`.',
    judge: (facts) => [earned(5, field(facts, 'priority'))],
  },
];
