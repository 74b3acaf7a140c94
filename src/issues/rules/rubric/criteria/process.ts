import type { SectionRole } from '../../../../model/section-roles.js';
import { anyOf, inOrder } from '../../../../text/patterns.js';
import { type Phrases, phrases, wording } from '../../../../text/wordings.js';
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
    label: phrases(
      { pattern: inOrder(/^|[^a-z]/, SIZE_LABEL, /\W+/, anyOf(ESTIMATE, RATING), /\b/), example: 'size: M' },
      { pattern: inOrder(/^/, ESTIMATE, /$/), example: 'XL' },
    ),
    answer: phrases(
      { pattern: inOrder(/^\W*(?:(?:size|about|roughly|around)\W+)?/, anyOf(SIZE, RATING), /\b/), example: 'About 3' },
      { pattern: inOrder(/\b/, DURATION, /\b/), example: 'Two days' },
      { pattern: /^[大中小]/, example: '中' },
      { pattern: /\d ?[天日]/, example: 'API 部分需要3天' },
    ),
    inProse: phrases(
      {
        pattern: inOrder(/\b(?:estimated?|effort|sized?)\b/, JOINING_WORDS, ESTIMATE, /\b/),
        example: 'I estimate this as M',
      },
      {
        pattern: inOrder(/\b/, ESTIMATE, /\W+(?:effort|of work|estimate|sized? (?:task|change))/),
        example: 'It is a day of work',
      },
      { pattern: /\d story points/, example: 'We gave it 3 story points' },
    ),
  },
  priority: {
    cue: 'urgency',
    label: phrases(
      { pattern: /(?:^|[^a-z])(?:priority|prio|severity)\b(?<!needs.{1,10})/, example: 'priority: high' },
      { pattern: inOrder(/^\W*(?:p\W?)?/, LEVEL, /(?<!^(?:major|minor|medium))$/), example: 'P-high' },
      { pattern: /^p\W?[0-4]\b/, example: 'P1: soon' },
    ),
    answer: phrases(
      { pattern: inOrder(/\b/, LEVEL, /\b/), example: 'High' },
      { pattern: /\b(?:must|should|nice)\b/, example: 'Nice to have' },
      { pattern: /^\W*[0-4]\b/, example: '2' },
      { pattern: /^(?:[高中低]|alta|media|baja|hoch|mittel|niedrig|haute|basse)/, example: 'Hoch' },
    ),
    inProse: phrases(
      {
        pattern: inOrder(/\b(?:priority|severity)\W+(?:(?:is|as|of|should|be)\W+)*/, LEVEL, /\b/),
        example: 'Its priority is high',
      },
      { pattern: inOrder(/\b/, anyOf(LEVEL, /top/), /\W(?:priority|severity)/), example: 'This is our top priority' },
      { pattern: /\b(?:a|is|as) p[0-4]\b/, example: 'Treat it as P1' },
    ),
  },
} satisfies Partial<Record<SectionRole, { cue: Cue; label: Phrases; answer: Phrases; inProse: Phrases }>>;

const CHOICE = inOrder(anyOf(SIZE, LEVEL), / ?[/|,] ?| or /);
/** A field that still offers its choices has had no answer. */
const CHOICES = wording(inOrder(/\b/, CHOICE, CHOICE), 'S / M / L');
/** Where an issue stands in a process says nothing of what it is. */
const STATUS_LABEL = phrases(
  { pattern: /^(?:status\b|blocked$|stale$|needs\b)/, example: 'status: open' },
  { pattern: /triage/, example: 'untriaged' },
);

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
