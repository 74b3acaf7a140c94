import { wording } from '../../text/wordings.js';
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
      wording(/\b(?:we|i) (?:found|learned|learnt|observed|measured)\b/i, 'We found that batching halves the load.'),
      wording(/\b(?:spike|prototype|experiment) (?:show|confirm|found)/i, 'The spike showed that one queue is enough.'),
      wording(/\bturns out\b/i, 'It turns out that the index is never used.'),
    ],
    fix: 'Say what the experiment showed.',
  },
  {
    id: 'recommendation',
    requiredBy: ['research-prototyper'],
    category: 'design',
    sections: ['recommendation', 'next step', 'conclusion', 'decision', 'proposal'],
    passages: [
      wording(/\brecommend/i, 'My recommendation is to adopt the queue.'),
      wording(/\b(?:we|i) (?:should|suggest|propose)\b/i, 'I propose that we keep the old client.'),
    ],
    fix: 'Say whether to go on with this, and how.',
  },
  {
    id: 'risks',
    requiredBy: ['research-prototyper'],
    category: 'design',
    sections: ['risks', 'risk', 'limitation', 'trade off', 'tradeoff', 'caveat', 'drawback', 'concern'],
    passages: [
      wording(
        /\b(?:risks?|trade-?offs?|downsides?|drawbacks?|caveats?|limitations?)\b/i,
        'The downside is a second copy of the data.',
      ),
    ],
    fix: 'Say what could go wrong with this approach.',
  },
];
