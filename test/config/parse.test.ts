import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConfigError, parseConfig } from '../../src/config/parse.js';
import { resolveConfig } from '../../src/config/resolve.js';
import { DEFAULTS } from '../../src/config/schema.js';

it.each(['', '# nothing\n', 'issues:\n  # threshold: 7\n', '---\n'])('takes %j for the defaults', (text) => {
  expect(parseConfig(text)).toEqual(DEFAULTS.config);
});

it("takes init's config for the defaults, with the label and the comment turned on", () => {
  const asked = parseConfig('pull-requests: { labels: true, comment: true }');
  expect(parseConfig(readFileSync('templates/proofgate.yml', 'utf8'))).toEqual(asked);
});

it('takes CRLF, a BOM and any letter case in enum values', () => {
  expect(parseConfig('\ufeffrigor: FAST\r\nrequirements: [Threat-Model]\r\n')).toMatchObject({
    rigor: 'fast',
    requirements: ['threat-model'],
  });
});

it.each([
  ['issues:\n  treshold: 7', 'p.yml:2: `issues.treshold`: unknown key. Did you mean `threshold`?'],
  ['require_archetype: true', 'p.yml:1: `require_archetype`: unknown key. Did you mean `require-archetype`?'],
  ['comment: false', 'It belongs under `issues`.'],
  ['issues:\n  comment: maybe', 'p.yml:2: `issues.comment`: expected true or false.'],
  [
    'archetypes:\n  reliabilty-fixer: { labels: [oops] }',
    'p.yml:2: `archetypes.reliabilty-fixer`: Did you mean `reliability-fixer`?',
  ],
  ['rigor: hard', 'expected one of auto, fast, standard, thorough.'],
  [
    'requirements:\n  - size\n  - id: own\n    prof: verified',
    'p.yml:4: `requirements[1].prof`: unknown key. Did you mean `proof`?',
  ],
  [
    'requirements:\n  - size\n  - regresion-test',
    'p.yml:3: `requirements[1]`: unknown requirement `regresion-test`. Did you mean `regression-test`?',
  ],
  ['checks:\n  tests: ["(?<=a)b("]', 'p.yml:2: `checks.tests[0]`: this is not an RE2 regular expression'],
  ['paths:\n  tests: ["*a*a*a*a*a*a*a*b"]', 'at most 3 wildcards'],
  ['issues:\n  threshold: [1', 'broken YAML'],
  ['a: 1\na: 2', 'p.yml:2: broken YAML'],
  ['- a', 'p.yml:1: expected a mapping'],
  [
    'planning:\n  flows:\n    default:\n      stages:\n        - a\n        - b\n        - a',
    'p.yml:7: `planning.flows.default.stages[2]`: the stage `a` is repeated.',
  ],
  [
    'planning:\n  flows:\n    default:\n      gates:\n        redy: { score: 6 }',
    'p.yml:5: `planning.flows.default.gates.redy`: unknown stage `redy`. Did you mean `ready`?',
  ],
])('names the mistake in %j', (text, message) => {
  expect(() => parseConfig(text, 'p.yml')).toThrow(message);
});

it('refuses a config past its limit', () => {
  expect(() => parseConfig(`#${'x'.repeat(256 * 1024)}`)).toThrow('over the limit of 256 KB');
});

it('answers any text with a config or a ConfigError', () => {
  const piece = fc.constantFrom(
    'issues',
    'requirements',
    'lenses',
    '__proto__',
    'constructor',
    ':',
    ' ',
    '\n',
    '- ',
    '[',
    ']',
    '{',
    '}',
    '&a',
    '*a',
    '1',
    '<<',
  );
  fc.assert(
    fc.property(fc.array(piece), (parts) => {
      try {
        expect(parseConfig(parts.join(''))).toHaveProperty('issues.threshold');
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError);
      }
    }),
    { numRuns: 1000 },
  );
});

describe('_extends', () => {
  const resolve = (files) => {
    const read = async (address) =>
      files[address.repo] === undefined ? undefined : { name: address.repo, text: files[address.repo], address };
    return resolveConfig({ name: 'app', text: files.app, address: { owner: 'acme', path: 'p.yml' } }, read);
  };

  it('merges mappings deeply and joins lists', async () => {
    const loaded = await resolve({
      app: '_extends: base\nissues: { threshold: 8, skip-labels: [b] }',
      base: 'issues: { threshold: 5, comment: false, skip-labels: [a] }',
    });
    expect(loaded).toMatchObject({
      source: 'app, extending base',
      config: { issues: { threshold: 8, comment: false, 'skip-labels': ['a', 'b'] } },
    });
  });

  it.each([
    [{ app: '_extends: base', base: '\nrigor: hard' }, 'base:2: `rigor`'],
    [
      { app: '_extends: base\nrequirements:\n  - sise', base: 'requirements: [size, risks]' },
      'app:3: `requirements[0]`',
    ],
    [{ app: '_extends: gone' }, 'app:1: `_extends`: gone has no such file'],
    [{ app: '_extends: base', base: '_extends: app' }, 'app extends itself'],
  ])('names the file of a mistake in %j', async (files, message) => {
    await expect(resolve(files)).rejects.toThrow(message);
  });
});
