import { expect, it } from 'vitest';
import { planJobs } from '../../../src/proof/jobs.js';
import { Project } from '../../../src/proof/project.js';
import { tempFolder, writeFiles } from '../../support/processes.js';

function jobFor(file, files) {
  const root = tempFolder();
  writeFiles(root, { [file]: '', ...files });
  return planJobs([file], new Project(root), tempFolder()).jobs[0];
}
const withScripts = (scripts) =>
  jobFor('test/a.test.js', { 'package.json': JSON.stringify({ scripts }), 'setup.js': '' });

it.each([
  [{ test: 'TZ=Asia/Tokyo npm run unit', unit: 'jest' }, /^jest --ci/, { TZ: 'Asia/Tokyo' }],
  [
    { test: 'export A=1 && cross-env B="$A 2" yarn unit --env jsdom', unit: 'jest' },
    /^jest --env jsdom --ci/,
    { B: '1 2' },
  ],
  [
    { test: 'run-s lint check:*', lint: 'eslint jest.config.js', 'check:unit': 'mocha -r setup.js test' },
    /^mocha -r setup.js --rep/,
    {},
  ],
  [{ test: 'node --expose-gc node_modules/jest/bin/jest.js --watch' }, /^node --expose-gc \S+jest.js --ci/, {}],
  [{ test: 'nyc mocha --check-leaks test -R dot' }, /^mocha --check-leaks --reporter=json/, {}],
  [
    { test: 'vitest --typecheck --globals run --project a && vitest --project=b' },
    /js --globals --project=a --project=b /,
    {},
  ],
  [{ test: 'node --import tsx --test --test-reporter spec test/*.js' }, /^node --import tsx --test-reporter=tap/, {}],
  [{ test: 'jest other && MODE=x jest test/*.js' }, /^jest --ci/, { MODE: 'x' }],
  [{ test: 'npm test', unit: 'borp --coverage --expose-gc' }, /^node --expose-gc --test-reporter=tap/, {}],
])('starts the runner as %j does', (scripts, argv, env) => {
  const command = withScripts(scripts).command({});
  expect(command.argv.join(' ')).toMatch(argv);
  expect(command.env).toMatchObject(env);
});

it.each([
  [{ test: 'c8 jest && eslint .' }, undefined],
  [{ pretest: 'node seed.js', test: 'jest' }, ['npm', 'run', 'test']],
  [{ test: 'xvfb-run jest' }, ['npm', 'run', 'test']],
])('checks a failure with the script itself only where that does more: %j', (scripts, argv) => {
  expect(withScripts(scripts).ownCommand?.argv).toEqual(argv);
});

it.each([
  ['src/a/b.rs', { 'src/lib.rs': 'mod a { pub mod b; }' }, '--lib -- a::b::'],
  [
    'src/a_tests.rs',
    { 'src/main.rs': 'mod a;', 'src/a.rs': '#[path = "a_tests.rs"]\nmod tests;' },
    '--bins -- a::tests::',
  ],
  ['tests/it/b.rs', { 'tests/it/main.rs': 'mod b;' }, '--test=it -- b::'],
  [
    'tests/b.rs',
    { 'Cargo.toml': 'autotests = false\n[[test]]\nname = "all"\npath = "tests/lib.rs"', 'tests/lib.rs': 'mod b;' },
    '--test=all -- b::',
  ],
  ['src/made_by_macro.rs', { 'src/lib.rs': '' }, '--tests --'],
])('finds the target and the module of %s', (file, files, ending) => {
  const { argv } = jobFor(file, { 'Cargo.toml': '', ...files }).command({});
  expect(argv.slice(4).join(' ')).toBe(ending);
});
