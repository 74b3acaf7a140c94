import { describe, expect, it } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { readIssueFile } from '../../src/issues/issue-file.js';
import { judgeIssue } from '../../src/issues/rules/judge.js';
import { score } from '../support/issues.js';

// Further examples of the kinds in faults.test.ts, in other words, forms and languages.

const judge = (title, body, fields = {}) => judgeIssue({ title, body, labels: [], ...fields }, DEFAULTS);
const BUG = { labels: ['bug'] };

it.each([
  ['App is laggy', 'Since last month it has been laggy for me and my coworkers, and we can barely get anything done.'],
  ['Login does not work', 'I cannot log in anymore. I tried several times. Can you please fix this soon?'],
  ['Profile page is messed up', 'see attached\n![page](https://example.com/a.png)'],
  ['Ça ne marche pas', 'Bonjour, depuis la mise à jour rien ne fonctionne, pouvez-vous corriger ça rapidement ?'],
  ['Werkt niet', 'Hallo, sinds gisteren werkt er helemaal niets meer, kunnen jullie dit oplossen? Bedankt.'],
  ['Не работает', 'Добрый день! После последнего обновления программа вообще перестала работать. Заранее спасибо.'],
  ['Error', 'Buenas tardes, cuando uso la aplicación me da error y no puedo trabajar, necesito ayuda urgente.'],
  ['작동이 안돼요', '업데이트 후에 아무것도 작동하지 않습니다. 빨리 고쳐주세요.'],
])('the empty complaint %j is asked what was done', (title, body) => {
  const { asks, wouldComment } = judge(title, body);
  expect({ asks: asks.join(), wouldComment }).toEqual({
    asks: expect.stringMatching(/What did you do/),
    wouldComment: true,
  });
});

describe('a field', () => {
  const form = (label, answer) =>
    `### Current behavior\n\nThe router drops the query string after a redirect.\n\n### ${label}\n\n${answer}`;
  const asked = (label, answer) => judge('Router drops the query', form(label, answer), BUG).asks.join();

  it.each([
    ['Minimal reproduction URL', 'http://localhost:3000/cart'],
    ['Link to reproduction', 'Es un proyecto de la empresa'],
    ['Reproduction repository', 'Too complicated to extract, sorry'],
    ['Steps to reproduce', 'It is obvious, just try it yourself'],
    ['Version', 'up to date'],
    ['Version', 'la más reciente'],
  ])('%j is named when it says %j', (label, answer) => {
    expect(asked(label, answer)).toContain(`“${label}” still needs an answer`);
  });

  it.each([
    ['Minimal reproduction URL', 'https://shop.acme.dev/cart'],
    ['Version', 'canary'],
    ['Validations', '- [x] I read the docs'],
  ])('%j is not named when it says %j', (label, answer) => {
    expect(asked(label, answer)).not.toContain(`“${label}”`);
  });
});

describe('a reply', () => {
  const replied = (reply) => judge('Export broken', 'It does not work.', { ...BUG, replies: [reply] });

  it.each([
    'It has been three weeks. This is blocking our release and my team lead is asking every day.',
    'I do not have time to write steps, you are the developers, figure it out when you open the app.',
    'Could somebody from the core team please take a glance when they get a chance? Cheers',
    'Our purchasing department reviews vendor contracts after the holidays, if memory serves them right?',
    'Gibt es hier schon einen Fortschritt? Wir warten seit Wochen auf eine Antwort.',
    '请问有人看吗？我们这边很急，客户一直在催。',
  ])('%j leaves the questions as they were', (reply) => {
    expect(replied(reply).asks).toEqual(replied('').asks);
  });

  it.each([
    'It only fails for sheets with merged cells. Exporting one of those to CSV produces a zero byte file.',
    'If you export a sheet with merged cells, the file comes out empty.',
    'Al pulsar Exportar en la página de facturas se descarga un archivo vacío.',
    '```\n$ acme export\nError: ENOSPC\n```',
  ])('%j is an answer', (reply) => {
    expect(replied(reply).asks).toEqual([]);
  });

  it.each(['![tray](https://example.com/a.png)', '```\nDebug: icon cache is empty\n```'])(
    '%j answers the request for evidence',
    (reply) => {
      const asks = (replies) =>
        judge('Icons are missing', 'I click the tray and they are blank. v2.4.1', { ...BUG, replies }).asks;
      expect(asks([])).toHaveLength(1);
      expect(asks([reply])).toEqual([]);
    },
  );
});

it.each([
  ['Delete the old migration scripts', 'work'],
  ['Vendor the parser', 'work'],
  ['Set up Dependabot', 'work'],
  ['Release 2.4.0', 'work'],
  ['Cache npm downloads in CI', 'work'],
  ['Cache is stale', 'bug'],
  ['Delete button missing', 'bug'],
  ['Plugin system (umbrella issue)', 'tracking'],
  ['Grammar mistake in the docs', 'typo'],
])('the bare title %j is %s, and only a bug gets questions', (title, kind) => {
  expect(judge(title, '')).toMatchObject({ kind, wouldComment: kind === 'bug' });
});

it.each([
  [
    'CLI exits 0',
    'Running `acme check broken.yml` prints "unexpected token" but exits with code 0. It should exit with 1 on a parse error.',
  ],
  [
    'Crash when pasting',
    '1. Open a note\n2. Paste a PNG from the clipboard\n3. The window closes\n\nI expected the image to be inserted.',
  ],
])('the short, whole report %j is ready', (title, body) => {
  expect(judge(title, body, BUG)).toMatchObject({ state: 'ready', wouldComment: false });
});

it('a few words that neither complain nor request get one question that suits either', () => {
  expect(judge('Lease operations', '').asks).toEqual([expect.stringMatching(/For a bug.*For a request/)]);
});

it('a plain bug is not told its score, unless the project has set a threshold for it', async () => {
  const sound = await readIssueFile('test/fixtures/issues/criteria-advice-on-bug.md');
  const risks = '### Risks\n\nSkipping these files could break projects that rely on the warning in their packages.';
  const fix = '### Suggested fix\n\nReturn early from the alias check when the module is a package root.';
  const body = [sound.body, risks, fix].join('\n\n');
  const issue = { ...sound, body, labels: ['bug'] };
  expect(score(issue).score).toBeGreaterThanOrEqual(6);
  expect(score(issue)).toMatchObject({ state: 'ready', wouldComment: false });
  expect(score({ ...issue, config: 'issues: { threshold: 6 }' }).commentReason).toBe('confirm');
});

it('a reply explains a request in words of its own', () => {
  const replies = ['A black background for the editor pane, following the setting of the operating system.'];
  expect(judge('Add dark mode', '', { replies }).asks).toEqual([]);
});

it('a template is subtracted however its accents are encoded', () => {
  const prompt = 'Décrivez précisément le problème rencontré après avoir cliqué, étape par étape, quand il survient.';
  const template = { name: 'Bogue', title: '', labels: [], fields: [], headings: [], lines: [prompt.normalize('NFD')] };
  const issue = { title: 'Problème', body: prompt, labels: [] };
  expect(judgeIssue(issue, DEFAULTS).asks).toEqual([]);
  expect(judgeIssue(issue, DEFAULTS, { templates: [template] }).state).toBe('needs-info');
});

it.each([
  [
    'Link flickers',
    '### Repro\n\n1. Run the tests\n2. Scroll up\n3. Hover a link, it will flicker and resist a ctrl click',
    BUG,
  ],
  ['Committer writes duplicate files', 'BUILD-31911 reports concurrent jobs that fail this way.', {}],
  ["Don't pass self in the environment slot", '', {}],
  ['readdir is not thread-safe, so it is unsound', 'It needs to be replaced with `readdir_r`', {}],
  ['Add an error limit', 'Like this:\n\n![limit](https://example.com/a.png)', {}],
  ['Empty slice fails to match', '```\nfn main() {\n  /*\n  error: incompatible types */\n}\n```', {}],
  ['Continue the pipeline even if stages fail', '', {}],
])('%j has said what there is to say', (title, body, fields) => {
  expect(judge(title, body, fields).asks).toEqual([]);
});

it("a system's error code counts as the error", () => {
  expect(judge('Error', 'EBADF: bad file descriptor, close', BUG).asks.join()).not.toMatch(/error|log/);
});

it('"as above" answers a field where there is code above', () => {
  const asks = (above) =>
    judge(
      'Header is missing',
      `### Current behavior\n\n${above}\n\n### Code to reproduce\n\nAs above`,
      BUG,
    ).asks.join();
  expect(asks('It is not found.')).toContain('“Code to reproduce” still needs');
  expect(asks('```\ng++ -shared op.cc\n```')).not.toContain('“Code to reproduce”');
});

it('asks no log of a wish on a bug form, and no error message of a hang', () => {
  expect(
    judge('Permission prompt', 'Change the label of the denied state from Skip to Deny in the dialog.', BUG).asks,
  ).toEqual([]);
  expect(judge('It hangs', 'It hangs', BUG).asks.join()).not.toContain('error message');
});

it.each(['returns 2. I expected 6.', 'returns 2 instead of 6.', 'is off: expected 6, got 2.'])(
  'takes "%s" for a bug',
  (end) => {
    const body = `With cart 1.2.0 on Node 20.20, calling \`total([{ price: 2, qty: 3 }])\` ${end}`;
    expect(judge('total() ignores quantity', body)).toMatchObject({ kind: 'bug', state: 'ready', wouldComment: false });
  },
);
