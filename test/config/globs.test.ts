import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { globProblem, matchesGlob } from '../../src/config/globs.js';
import { expandGlobs } from '../../src/files/globs.js';
import { judge } from '../support/judge.js';
import { tempFolder, writeFiles } from '../support/processes.js';
import { changed, SOURCE_FILES } from '../support/samples.js';

it('matches the files that git ignores', () => {
  const names = ['a', 'ab', 'B', '(a)', '.a', 'a.ts'];
  const paths = names.flatMap((a) => [a, ...names.flatMap((b) => [`${a}/${b}`, `${a}/${b}/a`, `${a}/a/${b}/a.ts`])]);
  const glob = fc
    .tuple(
      fc.constantFrom('', '', '/', '!', '!/'),
      fc.array(fc.constantFrom(...names, '*', '**', 'a*', '?', '*.ts', '[a-b]', '[!a]'), {
        minLength: 1,
        maxLength: 3,
      }),
      fc.constantFrom('', '', '/'),
    )
    .map(([start, segments, end]) => start + segments.join('/') + end);
  const cwd = tempFolder();
  const git = (args, input) =>
    spawnSync('git', args, { cwd, input, encoding: 'utf8', env: { PATH: process.env.PATH } });
  git(['init']);
  fc.assert(
    fc.property(fc.array(glob, { minLength: 1, maxLength: 4 }), (globs) => {
      writeFiles(cwd, { '.gitignore': globs.join('\n') });
      const { stdout } = git(['-c', 'core.ignoreCase=false', 'check-ignore', '--stdin'], paths.join('\n'));
      expect(paths.filter((path) => matchesGlob(path, globs))).toEqual(stdout.split('\n').filter(Boolean));
    }),
    { numRuns: 100 },
  );
});

it.each([
  ['*.{yml,yaml}', 'ci/a.yaml', 'ci/a.json'],
  ['{src,lib/{a,b}}/**', 'lib/b/x.ts', 'lib/c/x.ts'],
  ['v{1..3}/**', 'v2/a.ts', 'v4/a.ts'],
  ['src/(a|b)/**', 'src/b/x.ts', 'src/c/x.ts'],
  ['./src', 'src/a.ts', 'lib/src/a.ts'],
  ['app/[id]/**', 'app/[id]/page.tsx', 'app/id/page.tsx'],
  ['app/\\[...slug\\]/**', 'app/[...slug]/page.tsx', 'app/s/page.tsx'],
  ['#*#', 'src/#a.ts#', 'src/a.ts'],
])('takes %s, which git would read otherwise', (glob, inside, outside) => {
  expect([inside, outside].map((path) => matchesGlob(path, [glob]))).toEqual([true, false]);
});

it('refuses braces that stand for too many globs', () => {
  for (const glob of ['{a,b}'.repeat(100), '{1..999999999}']) expect(globProblem(glob)).toContain('at most 1000');
});

it('matches both ends of a path of any depth', () => {
  const path = `src/${'a/'.repeat(50_000)}x.ts`;
  expect(['src/**/*.ts', 'a/x.ts', '**/a/**/a/**/b'].map((glob) => matchesGlob(path, [glob]))).toEqual([
    true,
    false,
    false,
  ]);
});

it('takes no source file for a test because of a `!` glob', () => {
  const config = 'paths:\n  tests: ["qa/**", "!qa/tools/**"]';
  expect(judge({ config }).verdict).toBe('REJECTED');
  expect(judge({ config, files: [...SOURCE_FILES, changed('qa/rows.ts', ['check();'])] }).verdict).toBe('APPROVED');
});

it.each([
  ['["src/auth/**", "!src/auth/ui/**"]', 'src/rows.ts', false],
  ['["src/auth/*", "!src/auth/ui/"]', 'src/auth/ui/button.ts', false],
  ['["src/auth/*", "!src/auth/ui/"]', 'src/auth/tokens/sign.ts', true],
  ['["app/(admin)/**"]', 'app/(admin)/refund.ts', true],
  ['["app/(admin)/**"]', 'app/admin/refund.ts', false],
])('a lens with the paths %s, on a change to %s, applies: %s', (paths, path, applies) => {
  const config = `lenses:\n  billing:\n    paths: ${paths}\n    requirements: [{ id: finance-review, approvals: 1 }]`;
  expect('finance-review' in judge({ config, files: [changed(path, ['run();'])] }).status).toBe(applies);
});

it('finds reports below a folder with parentheses in its name', async () => {
  const cwd = tempFolder({ 'app/(admin)/a.xml': '', 'app/(admin)/(old)/b.xml': '', 'app/admin/c.xml': '' });
  expect(await expandGlobs(['app/(admin)/**/*.xml', '!**/(old)/**'], cwd)).toEqual([{ file: 'app/(admin)/a.xml' }]);
});
