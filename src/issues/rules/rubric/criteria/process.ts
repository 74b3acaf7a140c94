import type { SectionRole } from '../../../../model/section-roles.js';
import type { Cue } from '../cues.js';
import type { Facts } from '../facts.js';
import type { Statement } from '../reading.js';
import { type Criterion, earned } from './criterion.js';

const SIZE = 'x{0,2}[sl]|m|small|medium|large|tiny|huge';
const DURATION = String.raw`(?:\d+(?:\.\d+)?|an?|one|two|three|four|five|few|half a) ?(?:[hdw]|hours?|days?|weeks?|sprints?|(?:story )?points?|pts?|sp)`;
const LEVEL = 'p[0-4]|critical|urgent|blocker|highest|high|medium|normal|moderate|low|lowest|major|minor';

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

const SIZE_LABEL = 'size|effort|estimate|points?|sp|t.?shirt|complexity';
const JOINING = 'is|it|this|at|as|of|an?|about|roughly|around|size|effort';

const FIELDS = {
  estimate: {
    cue: 'size',
    label: anyOf(
      String.raw`(?:^|[^a-z])(?:${SIZE_LABEL})\W+(?:${SIZE}|\d+|low|high|${DURATION})\b`, // size: M
      `^(?:${SIZE}|${DURATION})$`, // XL
    ),
    answer: anyOf(
      String.raw`^\W*(?:(?:size|about|roughly|around)\W+)?(?:${SIZE}|\d+|low|high)\b`, // about 3
      String.raw`\b${DURATION}\b`, // two days
      String.raw`^[大中小]|\d ?[天日]`,
    ),
    inProse: anyOf(
      String.raw`\b(?:estimated?|effort|sized?)\b(?:\W+(?:${JOINING}))*\W+(?:${SIZE}|${DURATION})\b`, // I estimate this as M
      String.raw`\b(?:${SIZE}|${DURATION})\W+(?:effort|of work|estimate|sized? (?:task|change))`, // a day of work
      String.raw`\d story points`,
    ),
  },
  priority: {
    cue: 'urgency',
    label: anyOf(
      String.raw`(?:^|[^a-z])(?:priority|prio|severity)\b(?<!needs.{1,10})`, // priority: high
      String.raw`^\W*(?:p\W?)?(?:${LEVEL})(?<!^(?:major|minor|medium))$`, // P-high
      String.raw`^p\W?[0-4]\b`, // P1
    ),
    answer: anyOf(
      String.raw`\b(?:${LEVEL}|must|should|nice)\b|^\W*[0-4]\b`,
      '^[高中低]|^(?:alta|media|baja|hoch|mittel|niedrig|haute|basse)',
    ),
    inProse: anyOf(
      String.raw`\b(?:priority|severity)\W+(?:(?:is|as|of|should|be)\W+)*(?:${LEVEL})\b`, // its priority is high
      String.raw`\b(?:${LEVEL}|top)\W(?:priority|severity)`, // high priority
      String.raw`\b(?:a|is|as) p[0-4]\b`, // a P1
    ),
  },
} satisfies Partial<Record<SectionRole, { cue: Cue; label: RegExp; answer: RegExp; inProse: RegExp }>>;

/** A template that still offers "S / M / L" has had no answer. */
const CHOICES = new RegExp(String.raw`\b(?:(?:${SIZE}|${LEVEL})(?: ?[/|,] ?| or )){2}`, 'i');
/** Where an issue stands in a process says nothing of what it is. */
const STATUS_LABEL = /^(?:status\b|blocked$|stale$|needs\b)|triage/i;

function field({ labels, reading }: Facts, role: keyof typeof FIELDS): string | undefined {
  const { cue, label, answer, inProse } = FIELDS[role];
  const labelled = labels.find((name) => label.test(name));
  if (labelled) return `Label \`${labelled}\``;
  const isChosen = ({ text, sentence }: Statement): boolean =>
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
