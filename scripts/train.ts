import { writeFileSync } from 'node:fs';
import { withData } from './evaluation/data.js';
import { trainIssues, trainPullRequests } from './evaluation/train.js';

await withData('train', (data) => {
  const tables = { issues: trainIssues(data), 'pull-requests': trainPullRequests(data.pullRequests) };
  for (const [name, weights] of Object.entries(tables)) {
    const path = `src/classify/weights/${name}.json`;
    const text = `${JSON.stringify(weights, null, 2)}\n`;
    writeFileSync(new URL(`../${path}`, import.meta.url), text);
    console.log(
      `${path}: ${weights.rows.length} terms, ${Math.ceil(text.length / 1024)} KB, sharpness ${weights.sharpness}`,
    );
  }
});
