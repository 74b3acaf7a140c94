import { expect, test } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { judgeSessions } from '../../src/failure-reports/judge-sessions.js';
import { digest } from '../../src/failure-reports/rules/detection/sightings.js';
import { observe } from '../../src/failure-reports/rules/observe.js';
import { writeUp } from '../../src/failure-reports/written/write-up.js';
import { reviewCriterion } from '../../src/issues/index.js';
import { judgeIssue } from '../../src/issues/rules/judge.js';
import { did, times } from '../support/agents.js';

function expectSoundCriteria({ body }) {
  const criteria = body.match(/(?<=^- \[ \] ).*/gm);
  expect(criteria.length).toBeGreaterThanOrEqual(2);
  expect(criteria.filter((text) => !reviewCriterion(text).measurable)).toEqual([]);
}

const thrice = (command, error) => times(3, () => did.fail(command, error));

test.each([
  ['a repeated error', 'bug', thrice('./seed.sh', 'Exit code 1\nerror: table users is locked')],
  ['a silent failure', 'bug', thrice('./seed.sh', 'Exit code 2')],
  [
    'a failing hook',
    'bug',
    times(3, () => ({ kind: 'hook-failure', event: 'Stop', commands: ['./stop.sh'], error: 'no key' })),
  ],
  ['a usage error', 'ux-friction', thrice('./cli --all', 'unknown flag: --all')],
  ['any failures of one tool', 'ux-friction', [...thrice('./a.sh', 'no cache'), did.fail('./b.sh', 'no lock')], 'tool'],
  ['a claim over a failing test', 'unmet-outcome', [did.fail('npm test', 'FAIL sum.test.ts'), did.say('Done.')]],
  ['a task closed over a failing build', 'unmet-outcome', [did.fail('make', 'error: no x'), did.finish('Add it')]],
])("the report of %s is a %s that passes Proofgate's own gate", async (_, type, activities, groupBy = 'error') => {
  const config = { ...DEFAULTS.config, reports: { ...DEFAULTS.config.reports, 'group-by': groupBy } };
  const session = {
    agent: 'Claude Code',
    version: '2.1.0',
    events: activities.flatMap((activity) => observe(activity)),
  };
  const [{ report }] = await judgeSessions([digest('one', session)], { config });
  expect(report.type).toBe(type);
  expect(report.title.length).toBeLessThan(80);
  expect(report.body).not.toMatch(/undefined|^## .*\n\n##/m);
  expectSoundCriteria(report);
  expect(judgeIssue({ ...report, labels: [] }, DEFAULTS).state).not.toBe('needs-info');
});

test.each([
  ['bug', 'Expected: it works properly'],
  ['bug', ''],
  ['ux-friction', 'Suggestion: make it nicer'],
  ['unmet-outcome', ''],
])('the criteria added to a vague %s (%j) can be checked', async (type, body) => {
  expectSoundCriteria(await writeUp({ type, title: 'Should be better', body, origin: 'Here.' }));
});

test.each([
  ['Booting\n[mail] Missing MAIL_HOST, mail is off\nThe server failed to start', 'The server failed to start'],
  ['./scripts/docs: 2: exec: sheetdoc: not found', 'exec: sheetdoc: not found'],
  [`Error: push failed: ${'- Sending...| Sending...'.repeat(9)}no remote`, 'push failed: no remote'],
  ['docs: the index does not exist', 'the index does not exist'],
])('the title for %j is the line that matters', async (error, reason) => {
  const events = thrice('./scripts/docs', error).flatMap((activity) => observe(activity));
  const [{ report }] = await judgeSessions([digest('one', { agent: 'Codex', events })], DEFAULTS);
  expect(report.title).toBe(`docs fails: ${reason}`);
});

test('a report about leftovers names their folder, and asks for a run that has some', async () => {
  const sessions = ['one', 'two', 'three'].map((name) => {
    const call = did.fail('npm run lint', `.notes/tmp/${name}.json format ━━━━\n\n  × The file is empty.`);
    return digest(name, { agent: 'Codex', events: observe(call) });
  });
  const [{ report }] = await judgeSessions(sessions, DEFAULTS);
  expect(report.title).toBe('npm run lint fails on .notes/tmp/: one.json format: The file is empty.');
  expect(report.body).toContain('while `.notes/tmp/` holds old files');
  expectSoundCriteria(report);
});
