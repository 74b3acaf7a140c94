import { table } from '../src/text/markdown.js';
import { duplicateAccuracy } from './accuracy-duplicates.js';
import { claimsAccuracy } from './evaluation/claims.js';
import { part, withData } from './evaluation/data.js';
import { failureReportAccuracy } from './evaluation/failure-reports.js';
import { issueGateAccuracy } from './evaluation/issue-gate.js';
import { labelAccuracy } from './evaluation/labels.js';
import { measure } from './evaluation/measures.js';
import { trainIssues, trainPullRequests } from './evaluation/train.js';

await withData('accuracy', async (data, folder) => {
  const shipped = measure(data);
  console.error('Fitting weights without the held-out rows, which takes about half a minute.');
  const tuning = part(data, 'tuning');
  const heldOut = measure(part(data, 'held out'), {
    issues: tuning.topic.length > 0 ? trainIssues(tuning) : undefined,
    pullRequests: tuning.pullRequests.length > 0 ? trainPullRequests(tuning.pullRequests) : undefined,
  });
  const rows = shipped.map(({ name, goal, shown }, at) => [name, goal, heldOut[at].shown, shown]);
  console.log(table(['Measure', 'Goal', 'Held-out rows', 'All rows, shipped weights'], rows));
  console.log(
    '\nIn brackets: the number of rows. On the folder that the shipped weights were fitted on, only the held-out ' +
      'column is a fair measure of classification. On any other folder, read the last column.\n',
  );
  console.log(`${await issueGateAccuracy(folder)}\n`);
  console.log(await duplicateAccuracy(folder));
  console.log(`\n${await labelAccuracy(folder)}`);
  console.log(`\n${await claimsAccuracy(process.argv[3] ?? folder)}`);
  console.log(`\n${await failureReportAccuracy(folder, process.argv[4])}`);
});
