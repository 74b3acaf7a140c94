import { phrases } from '../../../../text/wordings.js';
import type { Facts } from '../facts.js';
import { type Criterion, earned, mostSubstantial, passage, section } from './criterion.js';

/** Templates link to these, and uploads are examples. */
const NO_REFERENCE = phrases(
  { pattern: /(?:contributing|code.of.conduct)/, example: 'https://github.com/acme/shop/blob/main/CONTRIBUTING.md' },
  {
    pattern: /(?:user-images|user-attachments|\/assets\/)/,
    example: 'https://github.com/user-attachments/assets/1a2b',
  },
  { pattern: /(?:localhost|127\.0\.0\.1|example\.com\/?$)/, example: 'http://localhost:3000/cart' },
);

function referencesOf({ reading }: Facts): string[] {
  const found = new Set<string>();
  for (const { sentence } of reading.statements) for (const link of sentence.links) found.add(link);
  return [...found].slice(0, 20).filter((reference) => !NO_REFERENCE.test(reference));
}

export const DOCUMENTATION_QUALITY: Criterion[] = [
  {
    id: 'context',
    hint: 'Add some background: how things work today, and what led to this.',
    bugHint: 'Add some background: what you were trying to do, and since when it happens.',
    more: 'Add a little more of the background.',
    judge: (facts) => {
      const { statements, substance } = facts.reading;
      return [
        section(facts, 'context'),
        passage(facts, 'background', substance >= 30 ? 4 : 1),
        substance >= 10 && earned(Math.floor(substance / 10), mostSubstantial(statements)),
      ];
    },
  },
  {
    id: 'references',
    hint: 'Link a related issue, a page of the docs or the code in question.',
    bugHint: 'Link a related issue, a page of the docs or the code in question.',
    more: 'Also link the code in question, if you know it.',
    judge: (facts) => {
      const references = referencesOf(facts);
      const headed = facts.reading.under('references', 0).length > 0;
      return [
        earned(facts.located || headed ? 5 : 1 + Math.min(references.length, 3), references[0]),
        earned(5, facts.located),
        section(facts, 'references') && earned(2, facts.reading.under('references')[0]),
      ];
    },
  },
  {
    id: 'examples',
    hint: 'Show an example: a snippet, sample output or a mock-up.',
    bugHint: 'Paste the code, the error or a screenshot.',
    more: ({ code, output }) =>
      code.length + output.length > 0
        ? 'Show both the input and the output.'
        : 'Add an example as text, in a code block.',
    judge: (facts) => {
      const headed = [...facts.prose.blocks.values()].includes('examples');
      const inline = facts.reading.statements.filter(({ sentence }) => sentence.names > 0);
      return [
        earned(
          facts.code.length + facts.output.length + facts.images > 1 || headed ? 5 : 4,
          facts.code[0] ?? facts.output[0],
        ),
        facts.images > 0 && earned(headed ? 5 : 3, 'An image'),
        section(facts, 'examples') && earned(3, facts.reading.under('examples')[0]),
        earned(Math.min(3, inline.length), inline[0]),
      ];
    },
  },
];
