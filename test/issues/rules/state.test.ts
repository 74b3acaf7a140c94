import { describe, expect, it } from 'vitest';
import { SHORT_BUG, score } from '../../support/issues.js';

describe('needs-info', () => {
  it.each([
    ['App crashes on start', ''],
    ['Add dark mode', ''],
    ['Export broken', "It doesn't work, please fix."],
    ['Help!!', 'Nothing works anymore. This is really annoying, please fix it asap, thanks.'],
    ['Login page crashes', 'It crashes every time. Started today.'],
    ['Error', 'I get an error when I try to run it. Please help.'],
    ['Improve the app', 'Make it better and nicer.'],
    ['Export fails', '### Steps\n\n_No response_\n\n### Version\n\n2.4.0'],
    ['崩溃', '不能用'],
    ['Geht nicht', 'Hallo, seit gestern geht gar nichts mehr, bitte dringend beheben, danke.'],
    ['Не работает', 'Здравствуйте, после обновления ничего не работает, помогите пожалуйста, очень срочно.'],
    ['Haifanyi kazi', 'Tafadhali nisaidie, programu haifanyi kazi tangu jana, asante sana.'],
    ['Toolbar overlaps the editor', '![screenshot](https://example.org/shot.png)'],
    ['Crash in the parser', 'Traceback (most recent call last):\n  File "a.py", line 1\nKeyError: x in parse(text)'],
  ])('is for %j with %j', (title, body) => {
    const { state, questions, question } = score({ title, body });
    expect({ state, question }).toEqual({ state: 'needs-info', question: false });
    expect(questions.length).toBeLessThanOrEqual(3);
  });

  it.each([
    [SHORT_BUG.title, SHORT_BUG.body],
    ['Export drops a row', '1. Export a sheet of 3 rows\n2. Open the file\n\nExpected 3 rows, got 2.'],
    ['Wrong sum', '`sum([1, 2])` returns 4.'],
    ['Saving fails', 'When I click Save on the profile page with an empty name, the server answers 500.'],
    [
      'Linker fails',
      'Version:\n\n2.4.0\n\nRunning the linker with two flags at once gives this:\n\n```\nld -a -b\n```',
    ],
    ['Join escapes too much', 'When autoescape is off,\nthe filter still escapes\nthe separator between items.\n-----'],
    ['Add dark mode', 'A dark theme in the settings would make the editor easier to read at night.'],
    ['Rename `parse()` to `read()` in the CLI reader', ''],
    ['导出时程序崩溃', '点击导出按钮后程序立即崩溃，没有生成任何文件。'],
    ['保存できません', '大きなファイルを保存するとアプリが終了して、変更が失われます。'],
    ['La aplicación se cierra', 'Cuando guardo un archivo grande la aplicación se cierra y pierdo los cambios.'],
    ['Ошибка экспорта', 'При экспорте таблицы из трёх строк в файл попадают только две.'],
  ])('is not for %j', (title, body) => {
    expect(score({ title, body })).toMatchObject({ question: false, asks: [], wouldComment: false });
  });

  it('does not ask for a version that was given', () => {
    expect(score({ title: 'Export fails', body: '### Version\n2.4.0' }).questions.join()).not.toMatch(/version/);
    expect(score({ title: 'Export fails' }).questions.join()).toMatch(/version/);
  });

  it("is lifted by the author's reply, even after an open fence, but not by a quotation", () => {
    const reply = '1. Export a sheet of 3 rows\n2. Open the file\n\nExpected 3 rows, got 2.';
    expect(score({ body: 'Broken.\n<!--', replies: [reply] }).state).toBe('ready');
    expect(score({ body: 'Broken.', replies: [reply.replace(/^/gm, '> ')] }).state).toBe('needs-info');
  });
});

describe('another language', () => {
  it('is judged on its structure, and the result says so', () => {
    const body =
      '## 复现步骤\n1. 新建一个三行的表格\n2. 点击导出按钮\n\n## 期望结果\n文件里有三行\n\n## 实际结果\n文件里只有两行';
    const { earned, rules } = score({ title: '导出时丢失最后一行', body, labels: ['bug'] });
    expect(earned.testable).toBe(8);
    expect(rules).toContain('language');
    expect(score(SHORT_BUG).rules).not.toContain('language');
  });
});

describe('advice', () => {
  it.each([
    [{ title: 'Bug' }, 'title-generic'],
    [{ title: 'It does not work' }, 'title-generic'],
    [{ title: 'Export '.repeat(12) }, 'title-length'],
    [{ labels: ['bug'], body: 'The export is wrong.' }, 'reproduction'],
    [{ body: '## Acceptance criteria\n- Export all 3 rows' }, 'criteria-count'],
    [{ body: '## Acceptance criteria\n- Should work better' }, 'criterion-vague'],
    [{ body: '## Acceptance criteria\n- The file has 3 rows' }, 'criterion-form'],
    [{ body: '## Acceptance criteria\n- Export 3 rows; print the header' }, 'criterion-independent'],
    [{ options: { research: {} } }, 'duplicate-search'],
  ])('for %j is %s, and never blocks', (fields, rule) => {
    const { rules, findings } = score(fields);
    expect(rules).toContain(rule);
    expect(findings.map(({ severity }) => severity)).not.toContain('CRITICAL');
  });

  it('is absent where all is well', () => {
    const body = `${SHORT_BUG.body}\n## Acceptance criteria\n- Keep the letter e of \`é\`\n- Return an empty slug for empty text`;
    expect(score({ ...SHORT_BUG, body, options: { research: { similar: [] } } }).rules).toEqual([]);
  });

  it('does not miss a duplicate search that is turned off', () => {
    const { rules } = score({ config: 'research: { duplicates: false }', options: { research: {} } });
    expect(rules).not.toContain('duplicate-search');
  });
});
