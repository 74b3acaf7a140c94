import { type Facts, linksOf } from './facts.js';

// In words of substance, which are about two in five words of ordinary prose.
const A_SENTENCE = 4;
const A_PARAGRAPH = 10;

function canStartOnBug(facts: Facts): boolean {
  const { reading, reproducible, output, images, expected, actual } = facts;
  const { substance, title, statements } = reading;
  const inAll = substance + title.substance;
  const linked = statements.some(({ sentence }) => linksOf(sentence).length > 0);
  if (reproducible || output.length > 0) return inAll >= 2;
  if (images > 0 || linked) return inAll >= A_SENTENCE + 1;
  const named = statements.some(({ sentence, role }) => sentence.names > 0 && role !== 'environment');
  const triggered = reading.saying('trigger').length > 0 || reading.under('steps', 3).length > 0;
  const contrasted = expected !== undefined && actual !== undefined;
  if (named || triggered || contrasted) return substance >= A_SENTENCE && inAll >= A_SENTENCE + 2;
  return substance >= A_PARAGRAPH;
}

function canStartOnRequest({ reading, code, output, images, sound }: Facts): boolean {
  const { substance, title } = reading;
  if (code.length + output.length + images + sound.length > 0) return substance + title.substance >= 2;
  return substance >= A_SENTENCE && substance + title.substance >= A_SENTENCE + 2;
}

function canStart(facts: Facts): boolean {
  const { reading, prose, code, output, isBug } = facts;
  // Without a vocabulary for the language, only the amount of text can be judged.
  if (!reading.english)
    return reading.substance >= A_SENTENCE + 2 || code.length + output.length > 0 || facts.steps.length > 1;
  // "Rename `parse()` to `read()` in the CLI" needs no body.
  if (!isBug && prose.title.names > 0 && reading.title.substance >= 3) return true;
  return isBug ? canStartOnBug(facts) : canStartOnRequest(facts);
}

/** What only the author can say, where nobody could start without it. Empty for any issue that can be triaged. */
export function questionsFor(facts: Facts): string[] {
  if (canStart(facts)) return [];
  const { reading, isBug, expected, reproducible, output } = facts;
  const hasVersion = reading.under('environment').length + reading.saying('version', 1).length > 0;
  const questions = isBug
    ? [
        !reproducible && 'What did you do just before it happened? A few numbered steps or a short example is ideal.',
        expected === undefined && output.length === 0
          ? 'What did you expect, and what happened instead? Please paste any error message.'
          : 'What exactly goes wrong? Please paste any error message or a screenshot.',
        !hasVersion && 'Which version are you using, and on what platform?',
      ]
    : [
        'What would you like to change, and where? An example helps.',
        reading.saying('motive').length + reading.under('motivation').length === 0 &&
          'What are you trying to do that is hard or impossible today?',
        'What would you check to see that it is done?',
      ];
  return questions.filter((question) => question !== false);
}
