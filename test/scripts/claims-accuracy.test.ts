import { expect, it } from 'vitest';
import { claimsAccuracy } from '../../scripts/evaluation/claims.js';
import { tempFolder } from '../support/processes.js';
import { FIX, SOURCE_FILES, TEST_FILE } from '../support/samples.js';

const row = (files) => `${JSON.stringify({ ...FIX, body: `${FIX.body} Added a test.`, files })}\n`;

it('gives what is caught and who is bothered', async () => {
  const printed = await claimsAccuracy(
    tempFolder({
      'merged.jsonl': row([...SOURCE_FILES, TEST_FILE]) + row(SOURCE_FILES),
      'tests-removed.jsonl': row(SOURCE_FILES),
    }),
  );
  expect(printed).toMatch(/contradicted .*100\.0% \(1\)/);
  expect(printed).toMatch(/As merged: REJECTED .*50\.0% \(2\)/);
  expect(printed).toMatch(/another pull request.*no rows/);
});

it('names a damaged row', async () => {
  await expect(claimsAccuracy(tempFolder({ 'merged.jsonl': '\n{' }))).rejects.toThrow(/merged\.jsonl:2/);
});
