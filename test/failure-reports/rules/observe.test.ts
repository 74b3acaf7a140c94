import { expect, test } from 'vitest';
import { observe } from '../../../src/failure-reports/rules/observe.js';
import { redact } from '../../../src/redact/redact.js';
import { did } from '../../support/agents.js';

const failure = (command, error) => observe(did.fail(command, `Exit code 1\n${error}`))[0];

test('a bare HTTP status is told apart by its command', () => {
  const error = 'curl: (22) The requested URL returned error: 503';
  expect(failure('curl -f https://a.invalid/x', error).signature).not.toBe(
    failure('curl -f https://b.invalid/x', error).signature,
  );
});

test('a file that the command printed is not quoted', () => {
  expect(failure('cat plans.csv && ./import.sh', 'id,plan\n7,enterprise\nimport: Error: bucket missing').error).toBe(
    'import: Error: bucket missing',
  );
});

test('a pipeline is named for the program that it feeds', () => {
  expect(failure('echo x | docker login --password-stdin', 'Error: login attempt failed').program).toBe('docker login');
});

test('a message that says the work is unfinished claims nothing', () => {
  const message = 'I fixed the typo. The task is not finished: npm test is still failing.';
  expect(observe({ kind: 'turn-end', message })[0].claim).toBeUndefined();
});

test.each(['GET /scim/v2/Users/42 gives 404', 'SyntaxError: Unexpected token: punc'])('%s is no secret', (text) => {
  expect(redact(text)).toBe(text);
});
