import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULTS, declaredBlockers, makePlan } from '../../../src/index.js';
import { renderMermaid } from '../../../src/planning/render/plan.js';
import { releaseText } from '../../../src/planning/rules/release.js';

const task = (number, blockers = [], more = {}) => ({
  number,
  title: `Task ${number}`,
  labels: [],
  open: true,
  blockers,
  ...more,
});
const plan = (tasks) => makePlan(tasks, DEFAULTS.config);

describe('declared blockers', () => {
  it.each([
    ['Depends on #1', [1]],
    ['BLOCKED BY: #2, #1 and #3', [1, 2, 3]],
    ['**Blocked by:** #2', [2]],
    ['This depends\r\non #4. See also #5.', [4]],
    ['## Depends on\n- #1 (the schema)\n- [ ] #2\n\n## Notes\n#3', [1, 2]],
    ['Depends on acme/app#1, other/repo#2, https://github.com/acme/app/issues/3', [1, 3]],
    ['`Depends on #1`\n```\nDepends on #2\n```\n> Depends on #3\n\n<!-- Depends on #4 -->\nDepends on `#5`', []],
    ['It no longer depends on #1, and is not blocked by #2.', []],
    ['It depends on the size of #1', []],
  ])('in %j', (body, numbers) => {
    expect(declaredBlockers(body, 'acme/app')).toEqual(numbers);
  });

  it('are read back from any list', () => {
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.integer({ min: 1, max: 9999 }), { minLength: 1 }),
        fc.constantFrom('Depends on', 'blocked by:', 'Depends On:'),
        fc.constantFrom(', ', ' ', ' and ', ',\n'),
        (numbers, keyword, glue) => {
          expect(declaredBlockers(`${keyword} ${numbers.map((number) => `#${number}`).join(glue)}`)).toEqual(
            numbers.toSorted((a, b) => a - b),
          );
        },
      ),
    );
  });
});

it('agrees with brute force on random graphs', () => {
  const row = fc.record({
    open: fc.integer({ min: 0, max: 3 }).map(Boolean),
    blockers: fc.uniqueArray(fc.integer({ min: 1, max: 14 }), { maxLength: 2 }),
  });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 12, size: 'max' }), (rows) => {
      const tasks = rows.map(({ blockers, open }, at) => task(at + 1, blockers, { open }));
      const open = tasks.filter((each) => each.open).map(({ number }) => number);
      const waits = (number) => tasks[number - 1].blockers.filter((blocker) => open.includes(blocker));
      const above = (number) => {
        const found = new Set(waits(number));
        for (const each of found) for (const next of waits(each)) found.add(next);
        return [...found];
      };
      const cyclic = open.filter((number) => above(number).includes(number));
      const doable = open.filter((number) => !above(number).some((other) => cyclic.includes(other)));
      const depth = (number) => Math.max(-1, ...waits(number).map(depth)) + 1;
      const unblocks = (number) => open.filter((other) => above(other).includes(number)).length;

      const result = plan(tasks);
      expect(result.blocked).toEqual(
        open.filter((number) => waits(number).length > 0).map((number) => ({ number, by: waits(number) })),
      );
      expect(result.next).toEqual(
        open.filter((number) => waits(number).length === 0).sort((a, b) => unblocks(b) - unblocks(a)),
      );
      expect(new Set(result.cycles.map(String))).toEqual(
        new Set(
          cyclic.map((number) =>
            String(cyclic.filter((other) => above(number).includes(other) && above(other).includes(number))),
          ),
        ),
      );
      expect(result.batches).toEqual(
        Array.from({ length: Math.max(-1, ...doable.map(depth)) + 1 }, (_, at) =>
          doable.filter((number) => depth(number) === at),
        ),
      );
      expect(result.criticalPath).toHaveLength(result.batches.length);
      for (const [at, number] of result.criticalPath.slice(1).entries())
        expect(waits(number)).toContain(result.criticalPath[at]);
    }),
    { numRuns: 500 },
  );
});

it('handles a chain and a cycle 10,000 deep', () => {
  const chain = Array.from({ length: 10_000 }, (_, at) => task(at + 1, at ? [at] : []));
  expect(plan(chain).criticalPath).toHaveLength(10_000);
  expect(plan(chain.with(0, task(1, [10_000]))).cycles[0]).toHaveLength(10_000);
});

it('orders by priority first, and leaves out what is not ready', () => {
  const labelled = (number, label) => task(number, [], { labels: [label] });
  const tasks = [
    task(1),
    task(2, [1]),
    labelled(3, 'priority: low'),
    labelled(4, 'P0'),
    labelled(5, 'P-high'),
    labelled(6, 'quality:needs-info'),
  ];
  expect(plan(tasks).next).toEqual([4, 5, 1, 3]);
});

it('offers what needs refinement only when nothing is ready, and never a parent', () => {
  const rough = task(1, [], { labels: ['quality:needs-refinement'] });
  expect(plan([rough, task(2)]).next).toEqual([2]);
  expect(plan([rough, task(2, [], { hasOpenParts: true })]).next).toEqual([1]);
});

it('shows the chain of a cycle, a self-reference and a missing issue', () => {
  const texts = plan([task(1, [3]), task(2, [1]), task(3, [2]), task(4, [4]), task(5, [9])]).findings.map(
    ({ description }) => description.split(': ')[1],
  );
  expect(texts).toEqual(['#1 → #3 → #2 → #1.', '#4 → #4.', '#5 → #9.']);
});

it('keeps a title as text in the Mermaid graph', () => {
  const tasks = [task(1, [], { title: '"]<b>' }), task(2, [1])];
  expect(renderMermaid(plan(tasks), tasks)).toContain(
    'i1["#35;1 #34;#93;#60;b#62;"]\n  i2["#35;2 Task 2"]\n  i1 --> i2',
  );
});

it.each([
  ['feat(api)!: Drop v1.', 'product-implementer', true, '- Added (breaking): drop v1 (#7)', 'feat(api)!: drop v1 (#7)'],
  [
    'CSV export keeps the last row',
    'reliability-fixer',
    false,
    '- Fixed: CSV export keeps the last row (#7)',
    'fix: CSV export keeps the last row (#7)',
  ],
])('offers release text for %j', (title, archetype, breaking, changelog, commitSubject) => {
  expect(releaseText(title, 7, archetype, breaking)).toEqual({ changelog, commitSubject });
});
