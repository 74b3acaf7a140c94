/** A changed file with one hunk. */
export function edit(filename, context, removed, added) {
  const lines = [
    ...context.map((line) => ` ${line}`),
    ...removed.map((line) => `-${line}`),
    ...added.map((line) => `+${line}`),
  ];
  return {
    filename,
    additions: added.length,
    deletions: removed.length,
    patch: ['@@ -1,3 +1,3 @@', ...lines].join('\n'),
  };
}

const inTotal = (added) =>
  edit(
    'src/total.ts',
    ['export function total(rows) {', 'let sum = 0;'],
    ['for (const row of rows) sum += row.amount;'],
    [added],
  );

export const REFUND_FIX = {
  title: 'Leave refunds out of the total',
  body: 'A refund was counted as a sale.',
  files: [inTotal('for (const row of rows) if (!row.isRefund) sum += row.amount;')],
};

export const SAME_FIX = {
  title: 'Do not count a refund',
  body: 'The sum was too high after money was paid back.',
  files: [inTotal('for (const row of rows) sum += row.isRefund ? 0 : row.amount;')],
};

/** For the same fault, at another place. */
export const OTHER_FIX = {
  title: 'Filter the rows as they load',
  body: 'Only sales are loaded now.',
  files: [edit('src/load.ts', ['const rows = await query();'], ['return rows;'], ['return rows.filter(isSale);'])],
};

export const OTHER_WORK = {
  title: 'Round the average to cents',
  body: 'The average had many digits.',
  files: [
    edit(
      'src/total.ts',
      ['export function average(rows) {'],
      ['return total(rows) / rows.length;'],
      ['return toCents(total(rows) / rows.length);'],
    ),
  ],
};

const wordFor = (number, salt) =>
  `${salt}${[...String(number).padStart(4, '0')].map((digit) => 'bcdfghjklm'[digit]).join('')}`;

/** A change that is like no other. */
export function unrelated(number, path = `src/${wordFor(number, 'p')}.ts`) {
  const [a, b, c] = ['q', 'x', 'z'].map((salt) => wordFor(number, salt));
  return { title: `${a} ${b}`, body: `${a} ${b} ${c}`, files: [edit(path, [`${a}();`], [`${b}();`], [`${c}();`])] };
}
