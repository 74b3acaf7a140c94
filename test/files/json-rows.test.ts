import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBacklog } from '../../src/audit/backlog-file.js';
import { tasksInFile } from '../../src/planning/backlog.js';
import { tempFolder } from '../support/processes.js';

const ROWS = [
  { number: 1, title: 'Schéma 😀', body: '😀'.repeat(40_000), state: 'CLOSED', closedAt: '2026-01-02T00:00:00Z' },
  { number: 2, title: 'Importer', body: 'Blocked by #1', state: 'OPEN', labels: [{ name: 'bug' }] },
];

function saved(content) {
  const path = join(tempFolder(), 'issues.json');
  writeFileSync(path, content);
  return path;
}

async function audited(path) {
  const items = [];
  for await (const item of readBacklog(path)) items.push(item);
  return items;
}

test.each([
  ['on one line', JSON.stringify(ROWS)],
  [
    'indented, as UTF-16 with CRLF',
    Buffer.from(`\ufeff${JSON.stringify(ROWS, null, 2).replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
  ['for each page', ROWS.map((row) => JSON.stringify([row])).join('')],
])('an array %s is read by plan and by audit', async (_, content) => {
  const path = saved(content);
  expect(await tasksInFile(path)).toMatchObject([{ open: false }, { blockers: [1], labels: ['bug'] }]);
  const { title, body, closedAt } = ROWS[0];
  expect(await audited(path)).toMatchObject([{ issue: { title, body, closedAt } }, { issue: { number: 2 } }]);
});

test('an empty array has no rows, and a bad item is named', async () => {
  expect(await audited(saved('[]\n'))).toEqual([]);
  const path = saved(JSON.stringify([ROWS[1], { title: 3 }]));
  expect((await audited(path))[1].error).toMatch(/^Item 2: `title`/);
  await expect(tasksInFile(path)).rejects.toThrow(/item 2: `title`/);
});

test('an array that is cut short is refused', async () => {
  await expect(tasksInFile(saved(JSON.stringify(ROWS).slice(0, -20)))).rejects.toThrow(
    /cut short or damaged at item 2/,
  );
});

test('a file without a newline is refused once the line is past the limit', async () => {
  const path = saved('{"title":"');
  truncateSync(path, 3 * 2 ** 30);
  await expect(audited(path)).rejects.toThrow(/A line of .* is over the limit of 64 MB/);
});
