import { anyWording, wording } from '../../text/wordings.js';
import type { Facts } from './rubric/facts.js';

const PLANNING_ROLES = ['estimate', 'priority', 'risks', 'dependencies', 'success-metrics'] as const;
/** These may head acceptance criteria, but also stand in ordinary reports. */
const LOOSE_HEADING = wording(/\b(?:scenarios?|requirements)\b/, 'consider the following scenario');
const OF_CRITERIA = wording(/\b(?:acceptance|criteria|done|must have)\b/, 'definition of done');

const BUZZWORDS = anyWording(
  {
    pattern: /\b(?:comprehensive|robust(?:ness)?|best practices?|seamless(?:ly)?|holistic|leverag\w+|streamlin\w+)\b/g,
    example: 'A comprehensive solution',
  },
  {
    pattern: /\b(?:unified|centrali[sz]ed|scalable|maintainability|industry|modern|overall|enhanc\w+|various)\b/,
    example: 'A scalable design',
  },
);
/** Capitalised words that name nothing in a particular project. */
const GENERIC_NAME = wording(
  /^(?:I|API|UI|UX|CI|CD|HTTP|REST|JSON|QA|SLA|KPI|Given|When|Then|And|Must|Should|Could|Nice)s?$/,
  'APIs',
);
const PLACE = wording(
  /\b(?:page|button|menu|dialog|tab|panel|toolbar|sidebar|screen|column|command|flag|shortcut|checkbox)s?\b/i,
  'The button in the sidebar',
);

/** Whether its author wrote it as a work item, and so would want the rubric's advice. */
export function isWorkItem({ prose, reading, measurableCriteria, criteria }: Facts): boolean {
  const headings = prose.headings.map((words) => words.map(({ text }) => text).join(' '));
  const isLoose = headings.some((text) => LOOSE_HEADING.test(text)) && !headings.some((text) => OF_CRITERIA.test(text));
  if (reading.under('acceptance-criteria', 0).length > 0 && !isLoose) return true;
  if (criteria.some(({ text }) => /^\W*given\b/i.test(text))) return true;
  const tasks = measurableCriteria.filter(({ checked }) => checked === false).length;
  const planned = PLANNING_ROLES.filter((role) => reading.under(role, 0).length > 0).length;
  return planned + Number(isLoose) + Number(tasks >= 2) >= 2;
}

/** Whether it names something in this project. Fluent prose that does not could have been written for any. */
export function namesSomething({ prose, reading, code, output, images }: Facts): boolean {
  const phrases = [prose.title, ...reading.statements.map(({ sentence }) => sentence)];
  const points = phrases.some(({ names, links }) => names + links.length > 0);
  if (points || code.length + output.length + images > 0) return true;
  const text = phrases.map((phrase) => phrase.text).join('\n');
  if ((text.match(BUZZWORDS)?.length ?? 0) >= 3) return false;
  const body = text.slice(prose.title.text.length);
  const properNames = body.match(/(?<=\p{Ll},? )\p{Lu}[\p{L}\d]*/gu) ?? [];
  const hasName = properNames.some((name) => !GENERIC_NAME.test(name));
  return !reading.english || hasName || PLACE.test(text) || /["“]\S/.test(text);
}
