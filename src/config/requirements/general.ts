import { anyWording, wording } from '../../text/wordings.js';
import type { BuiltInRequirement } from './definition.js';

const NAMES_TESTS = wording(
  /(?:(?:unit)?tests?|specs|e2e|jest|vitest|pytest|rspec|phpunit|nextest)/,
  'unit-tests (ubuntu)',
);
/** The check may fail for another reason than a failed test, or pass without running one. */
const DOES_MORE = anyWording(
  { pattern: /(?:codecov|coveralls|sonar|netlify|vercel)/, example: 'codecov/project/tests' },
  { pattern: /(?:lint|mypy|clippy|typecheck)/, example: 'Lint and test' },
  { pattern: /\b(?:to|from|into) (?:the )?(?:test|e2e)/, example: 'Promote to test' },
  { pattern: /\b(?:(?:open)?api|compile|generate|check|require|has)[ _-](?:tests|specs)\b/, example: 'Compile tests' },
  {
    pattern: /\btest[ _-]?(?:env\w*|plan|images?|data|matrix|pypi|server|site|account)\b/,
    example: 'Build test image',
  },
);
/** A job that only serves the tests. In brackets such a word names a variant of the run, as in `test (release)`. */
const OTHER_JOB = anyWording(
  { pattern: /(?:deploy\w*|publish\w*|upload\w*|release|preview)/, example: 'Publish tests' },
  { pattern: /(?:coverage|reports?|results?|summary)/, example: 'Test results' },
  { pattern: /(?:comment|notify|label\w*|approv\w+|trigger)/, example: 'Trigger e2e' },
  { pattern: /(?:format\w*|set-?up|prepare|clean-?up|teardown)/, example: 'Prepare tests' },
);

const wholeWord = ({ source }: RegExp): string => `(?<![a-z])(?:${source})(?![a-z])`;

/** The name of a check that surely runs the tests. The config's `checks.tests` takes its place. */
export const TEST_CHECKS = new RegExp(
  [`^(?!.*(?:${DOES_MORE.source}))`, `(?![^(]*${wholeWord(OTHER_JOB)})`, `.*${wholeWord(NAMES_TESTS)}`].join(''),
  'i',
);

export const GENERAL: BuiltInRequirement[] = [
  {
    id: 'description',
    requiredBy: ['default'],
    core: true,
    category: 'quality',
    shows: 'text',
    'min-words': 3,
    fix: 'Say in a sentence or two what this changes and why.',
  },
  {
    id: 'tests-pass',
    requiredBy: ['default'],
    title: 'Passing tests',
    category: 'testing',
    when: 'evidence',
    checks: [TEST_CHECKS],
    report: { kind: 'tests' },
    fix: 'Have the tests pass in CI.',
  },
  {
    id: 'size',
    requiredBy: ['default'],
    category: 'quality',
    'max-lines': 500,
    'max-files': 30,
    fix: 'Split it into smaller pull requests, if it can be split.',
  },
  {
    id: 'linked-issue',
    requiredBy: ['thorough rigor'],
    category: 'consistency',
    shows: 'linked-issue',
    fix: 'Link the issue where this was agreed, as in `Closes #123`.',
  },
  {
    id: 'human-review',
    requiredBy: ['ai-assist-conductor'],
    core: true,
    category: 'quality',
    approvals: 1,
    sections: ['human review', 'reviewed by', 'manual review'],
    passages: [
      wording(/\b(?:i|we)(?: have|'ve)? (?:\w+ly )?(?:reviewed|read)\b/i, 'I have read every generated line.'),
      wording(/\b(?:manually|human)[ -]reviewed\b/i, 'The whole diff was manually reviewed.'),
      wording(/\breviewed by (?:@|a human|hand|me\b)/i, 'Each query was reviewed by hand.'),
    ],
    fix: 'Have a person approve it, or say who read the generated code and what they checked.',
  },
  {
    id: 'verification',
    requiredBy: ['platform-gardener', 'ai-assist-conductor'],
    category: 'testing',
    changes: ['tests'],
    sections: [
      'verification',
      'testing',
      'tested',
      'test plan',
      'validation',
      'how to test',
      'tests',
      'verify',
      'verified',
    ],
    passages: [
      wording(
        /\b(?:tested|verified|validated|tried|confirmed|checked|dry[ -]run)\b/i,
        'Tested on a fork of the repository.',
      ),
      wording(/(?:\b(?:i|we) |^)ran\b/i, 'I ran the script against staging.'),
      wording(/\/actions\/runs\/\d/i, 'It is green in https://github.com/acme/app/actions/runs/42'),
    ],
    fix: 'Say how you tried this.',
  },
];

/** Nothing asks for these but a repository's own config. */
export const HOUSE_RULES: BuiltInRequirement[] = [
  {
    id: 'template',
    requiredBy: [],
    core: true,
    category: 'consistency',
    template: {},
    fix: "Edit the description: keep each section of the repository's pull request template, and answer it.",
  },
];
