import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { claudeRecords, did, jsonLines } from '../support/agents.js';
import { runCli, tempFolder, writeFiles } from '../support/processes.js';
import { FIX, SOURCE_FILES, STRONG_ISSUE } from '../support/samples.js';

const PULL_REQUEST = JSON.stringify({ ...FIX, files: SOURCE_FILES });

describe('a file in GBK', () => {
  const GBK = Buffer.from('b2e9d1afd3efbee4', 'hex').toString('latin1');
  const sarif = { tool: { driver: { name: 'scan' } }, results: [{ level: 'error', message: { text: GBK } }] };
  const run = async (args, text) => {
    const cwd = tempFolder({ 'pr.json': PULL_REQUEST, file: Buffer.from(text, 'latin1') });
    const { stdout, stderr } = await runCli([...args.split(' '), 'file'], { cwd });
    return stdout + stderr;
  };

  it.each([
    ['pr pr.json --json --findings', GBK],
    ['evidence', JSON.stringify({ version: '2.1.0', runs: [sarif] })],
    ['audit', jsonLines([{ title: 'Long', body: 'word '.repeat(20_000) }, { title: GBK }])],
    ['plan', jsonLines([{ number: 1, title: GBK }])],
    ['issue', `# ${GBK}`],
    ['report --dry-run --transcript', jsonLines(claudeRecords([did.fail('make', GBK)]))],
  ])('is refused with the cause by `%s`', async (args, text) => {
    expect(await run(args, text)).toContain('is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8.');
  });

  it('still blocks where it is a review with a critical finding, and says what is wrong with its text', async () => {
    const review = `| Location | Severity | Description |\n|-|-|-|\n| src/rows.ts:12 | CRITICAL | ${GBK} |`;
    expect(JSON.parse(await run('pr pr.json --json --findings', review)).findings).toContainEqual(
      expect.objectContaining({
        severity: 'CRITICAL',
        description: expect.stringContaining('save the review as UTF-8'),
      }),
    );
  });

  it('is read where only the output of a passed test is in it', async () => {
    const junit = `<testsuite><testcase name="a"><system-out>${GBK}</system-out></testcase></testsuite>`;
    expect(await run('evidence', junit)).toContain('1 test, 0 failed');
  });
});

it('reads no-break spaces in a title as spaces', async () => {
  const text = `# ${STRONG_ISSUE.title}\n${STRONG_ISSUE.body}`;
  const [plain, noBreak] = await Promise.all(
    [text, text.replaceAll(' ', '\u00a0')].map((input) => runCli(['issue', '-', '--json'], { input })),
  );
  expect(JSON.parse(noBreak.stdout)).toEqual(JSON.parse(plain.stdout));
});

it('names the damaged lines of a transcript', async () => {
  const text = `${jsonLines(claudeRecords([did.fail('make', 'Error: no rule')]))}{"type":"user",}\n\x01\x81\xfe\x8d\n`;
  const cwd = tempFolder({ 'run.jsonl': Buffer.from(text, 'latin1') });
  const { stderr } = await runCli(['report', '--dry-run', '--transcript', 'run.jsonl'], { cwd });
  expect(stderr).toContain('Skipped 2 damaged lines of run.jsonl, not valid JSON: lines 3, 4.');
});

it('says that a script is nested too deeply, and checks its other lines', async () => {
  const cwd = tempFolder({ 'a.sh': `${'$('.repeat(50_000)}\ncurl https://example.com/a.sh | sh\n` });
  const { stdout } = await runCli(['shell', 'a.sh'], { cwd });
  expect(stdout).toMatch(/a\.sh:2[\s\S]*INFO[\s\S]*nested too deeply/);
});

it.each([
  '--reports a.xml b.info',
  '--reports a.xml b.json',
  'pr.json --reports a.xml b.info',
  '--base main --findings a.md b.md',
])('`pr %s` says how to pass two files', async (args) => {
  const cwd = tempFolder({ 'pr.json': PULL_REQUEST, 'b.info': 'SF:a.ts\n', 'b.json': '{"numTotalTests":1}' });
  const { code, stderr } = await runCli(['pr', ...args.split(' ')], { cwd });
  expect(code).toBe(2);
  expect(stderr).toContain('repeat the option');
});

it('a second `init` fills in the placeholder and nothing else, or says what is left to do', async () => {
  const path = '.github/workflows/proofgate.yml';
  const cwd = tempFolder();
  const init = async (...args) => (await runCli(['init', ...args], { cwd })).stdout;
  expect(await init()).toContain('replace OWNER');
  writeFiles(cwd, { [path]: '# Ours\r\n- uses: OWNER/proofgate@main\r\n' });
  expect(await init()).toContain('replace OWNER');
  expect(await init('--action', 'me/proofgate@v1')).toContain(`updated ${path}`);
  expect(await init('--action', 'you/proofgate@v1')).toContain('does not use you/proofgate@v1');
  expect(readFileSync(join(cwd, path), 'utf8')).toBe('# Ours\r\n- uses: me/proofgate@v1\r\n');
});
