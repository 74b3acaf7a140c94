/** A changed file in API shape. `added` are its new lines, from line 10 on. */
export function changed(filename, added = ['const rows = sheet.rows.slice(0, count);'], more = {}) {
  const patch = [`@@ -10,1 +10,${added.length} @@`, '-old();', ...added.map((line) => `+${line}`)].join('\n');
  return { filename, status: 'modified', additions: added.length, deletions: 1, patch, ...more };
}

const steps = (name) => [
  'const rows = sheet.rows.slice(0, count);',
  ...Array.from({ length: 11 }, (_, at) => `${name}(rows, ${at});`),
];
/** Enough new logic for a missing test to block. */
export const SOURCE_FILES = [changed('src/export.ts', steps('write')), changed('src/rows.ts', steps('check'))];
export const TEST_FILE = changed('test/export.test.ts', [
  "it('keeps the last row', () => expect(toCsv(sheet)).toHaveLength(3));",
]);

export const FIX = {
  title: 'fix: keep the last row in CSV exports',
  body: 'The last row was lost because the loop stopped at `length - 1`.',
};

export const WEAK_ISSUE = { title: 'Export broken', body: "It doesn't work, please fix." };

export const STRONG_ISSUE = {
  title: 'CSV export drops the last row of every sheet',
  labels: ['bug', 'priority:high', 'size:S'],
  body: `## Problem

Exporting a sheet to CSV loses its last row. About 200 customers export invoices each month, and their totals come out wrong.

## Context

This began with 2.4.0, when the exporter moved to streaming. See https://example.com/docs/export for the promised format.

## Steps to reproduce

1. Create a sheet with 3 rows
2. Run \`sheets export --csv out.csv\`

Expected: 3 rows in \`out.csv\`.
Actual: 2 rows.

\`\`\`text
$ wc -l out.csv
2 out.csv
\`\`\`

## Root cause

The loop in \`src/export.ts\` stops at \`rows.length - 1\`, because it still expects a trailing empty row.

## Approach

Iterate over the rows in \`writeRows\` and flush the stream before it closes.

## Constraints

Must keep the column order, and work on Node 20.20 and later.

## Acceptance criteria

- [ ] Must: given a sheet of 3 rows, when it is exported, then the file has 3 rows
- [ ] Must: given an empty sheet, when it is exported, then the file has only the header
- [ ] Should: return exit code 1 when the disk is full

## Success metrics

Row counts match in 100% of the nightly exports.

## Performance

A sheet of 100,000 rows still exports in under 2 s.

## Dependencies

Needs \`csv-stringify\` 6.5, which is already installed.

## Risks

A script that pads its sheets to work around this would get an extra row; the release notes will warn of that.
`,
};

/** Sound, as long as its tests do pass. */
export const CLAIMS_GREEN = { ...FIX, body: `${FIX.body}\n\nAll tests pass.`, files: [...SOURCE_FILES, TEST_FILE] };

/** Sound, once a scan has passed. */
export const SECURITY_FIX = {
  title: 'Escape formulas in CSV exports',
  labels: ['archetype:security-hardener'],
  body: '## Threat model\n\nAn attacker could put a formula in a cell, which ran when the export was opened. Cells are now quoted.',
  files: [...SOURCE_FILES, TEST_FILE],
};
