import type { Facts } from './rubric/facts.js';

// In words of substance, which are about two in five words of ordinary prose.
const A_FEW_WORDS = 3;
const A_SENTENCE = 6;
const A_PARAGRAPH = 10;

function canStartOnBug({ reading, prose, reproducible, output, wish }: Facts): boolean {
  const { substance, title, statements } = reading;
  const inAll = substance + title.substance;
  if (reproducible || output.length > 0) return inAll > 0;
  const named =
    prose.title.names > 0 || statements.some(({ sentence, role }) => sentence.names > 0 && role !== 'environment');
  const triggered =
    title.cues.includes('trigger') || reading.saying('trigger').length > 0 || reading.under('steps', 3).length > 0;
  if (named || triggered || wish !== undefined) return substance >= A_FEW_WORDS && inAll >= A_SENTENCE;
  return substance >= A_PARAGRAPH;
}

function canStartOnRequest({ reading, code, output, sound }: Facts): boolean {
  const inAll = reading.substance + reading.title.substance;
  if (code.length + output.length + sound.length > 0) return inAll > 0;
  return reading.substance >= A_FEW_WORDS && inAll >= A_SENTENCE;
}

function canStart(facts: Facts): boolean {
  const { reading, prose, code, output, images, isBug } = facts;
  // Proofgate cannot see what a picture or a link shows, and so does not claim that it is missing.
  const showsMore = images > 0 || reading.statements.some(({ sentence }) => sentence.links.length > 0);
  if (showsMore && reading.substance + reading.title.substance >= A_FEW_WORDS) return true;
  // Without a vocabulary for the language, only the amount of text can be judged.
  if (!reading.english)
    return reading.substance >= A_SENTENCE || code.length + output.length > 0 || facts.steps.length > 1;
  // "Rename `parse()` to `read()` in the CLI" needs no body.
  if (!isBug && prose.title.names > 0 && reading.title.substance >= 3) return true;
  return isBug ? canStartOnBug(facts) : canStartOnRequest(facts);
}

/** What only the author can say, where nobody could start without it. Empty for any issue that can be triaged. */
export function questionsFor(facts: Facts, isSecurity: boolean): string[] {
  if (canStart(facts)) return [];
  // Asking for steps would be asking for an exploit in public.
  if (isSecurity) return ['Which part of the project, and which version, does this concern?'];
  const { reading, isBug, expected, reproducible, output } = facts;
  const hasVersion =
    reading.under('environment').length + reading.saying('version', 1).length > 0 ||
    /\d\.\d/.test(facts.prose.title.text);
  const questions = isBug
    ? [
        !reproducible && 'What did you do just before it happened? A few numbered steps or a short example is ideal.',
        expected === undefined && output.length === 0
          ? 'What did you expect, and what happened instead? Please paste any error message.'
          : 'What exactly goes wrong? Please paste any error message or a screenshot.',
        !hasVersion && 'Which version are you using, and on what platform?',
      ]
    : [
        reading.title.substance >= 2
          ? 'Could you describe the change in a few sentences? An example helps.'
          : 'What would you like to change, and where? An example helps.',
        reading.saying('motive').length + reading.under('motivation').length === 0 &&
          'What are you trying to do that is hard or impossible today?',
        'What would you check to see that it is done?',
      ];
  return questions.filter((question) => question !== false);
}
