import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isolatedEnv, ROOT, tempFolder } from '../support/processes.js';
import { prove } from '../support/prove.js';

const FOLDER = join(ROOT, 'test/fixtures/proof');

/** For each script that builds a small repository: the outcome, what its reason says, and the tests that ran. */
const EXPECTED = {
  'cargo-output-in-result-line': ['proven', /`odd`/],
  'cargo-path-attribute': ['proven', /odd`/],
  'cargo-single-test-binary': ['proven', /odd`/],
  'go-one-new-name-hides-proof': ['proven', /^`TestAbs` fails without/],
  'go-output-without-newline': ['proven', /`TestHalf`/],
  'hang-eats-memory': ['proven', /`test_zero` hangs/],
  'jest-exit-called-cannot-load': ['proven', /`negative`/],
  'js-new-name-in-comment-proven': ['inconclusive', /`size` is new/],
  'mocha-hook-fails-on-old-code': ['proven', /`is empty`/, 1],
  'mocha-reason-is-a-brace': ['inconclusive', /Cannot find module 'not-installed'/],
  'mocha-skipped-new-test': ['inconclusive', /^`negative` was skipped/],
  'needless-build-hides-result': ['passes-without-change', /`abs`/],
  'new-test-behind-build-tag': ['inconclusive', /`TestOdd` never ran/],
  'new-test-behind-feature': ['inconclusive', /`odd` never ran/],
  'old-code-ends-the-runner': ['proven', /`no exit`/],
  'proven-with-failing-test': ['fails', /^`positive` fails with/],
  'py-new-method-proven': ['inconclusive', /`peek` is new/],
  'pytest-addopts-names-a-folder': ['passes-without-change', /`test_half`/, 1],
  'script-variable-dropped': ['proven', /`local hour`/],
  'shared-suite-file': ['proven', /^`negative` fails without the change and passes with it\.$/],
  'type-only-fix': ['inconclusive', /^Only types changed/],
  'type-test-selects-unrelated': ['proven', /`negative`/, 1],
  'vitest-finds-no-file': ['inconclusive', /vitest does not include it/],
  'vitest-project-flag-dropped': ['proven', /passes with it\.$/, 1],
  'vitest-typecheck-dropped': ['proven', /`keeps the type`/],
  'vitest-unhandled-error-added': ['fails', /oops/],
  'vitest-unhandled-error-mended': ['proven', /`a failed ping is ignored`/],
};

it.each(readdirSync(FOLDER).map((file) => file.replace(/\.sh$/, '')))('%s', async (name) => {
  const cwd = tempFolder();
  const env = isolatedEnv({ MODULES: join(ROOT, 'node_modules') });
  execFileSync('sh', [join(FOLDER, `${name}.sh`)], { cwd, env, stdio: 'pipe' });
  const git = (...args) => execFileSync('git', args, { cwd, env });
  const timeout = name.startsWith('hang') ? ['--timeout', '8'] : [];
  const proof = await prove({ cwd, git }, ['--base', 'main', '--budget', '0', ...timeout]);
  const [outcome, reason, count = proof.tests.length] = EXPECTED[name];
  expect(proof).toMatchObject({ outcome, reason: expect.stringMatching(reason), tests: { length: count } });
  expect(proof.stderr).not.toContain('Building');
});
