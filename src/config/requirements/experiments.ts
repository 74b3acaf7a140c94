import type { BuiltInRequirement } from './definition.js';

export const EXPERIMENTS: BuiltInRequirement[] = [
  {
    id: 'findings',
    requiredBy: ['research-prototyper'],
    core: true,
    category: 'design',
    sections: [
      'findings',
      'finding',
      'result',
      'what we learned',
      'what i learned',
      'learnings',
      'observation',
      'outcome',
    ],
    passages: [
      /\b(?:we|i) (?:found|learned|learnt|observed|measured)\b/i, // we found
      /\b(?:spike|prototype|experiment) (?:show|confirm|found)/i, // the spike showed
      /\bturns out\b/i,
    ],
    fix: 'Say what the experiment showed.',
  },
  {
    id: 'recommendation',
    requiredBy: ['research-prototyper'],
    category: 'design',
    sections: ['recommendation', 'next step', 'conclusion', 'decision', 'proposal'],
    passages: [/\brecommend|\b(?:we|i) (?:should|suggest|propose)\b/i],
    fix: 'Say whether to go on with this, and how.',
  },
  {
    id: 'risks',
    requiredBy: ['research-prototyper'],
    category: 'design',
    sections: ['risks', 'risk', 'limitation', 'trade off', 'tradeoff', 'caveat', 'drawback', 'concern'],
    passages: [/\b(?:risks?|trade-?offs?|downsides?|drawbacks?|caveats?|limitations?)\b/i],
    fix: 'Say what could go wrong with this approach.',
  },
];
