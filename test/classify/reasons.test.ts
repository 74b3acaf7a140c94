import { expect, it } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { toPullRequest } from '../../src/model/api-shapes.js';
import { classificationLines } from '../../src/pull-requests/render/verdict.js';
import { judgePullRequest } from '../../src/pull-requests/rules/judge.js';

it("a reader is shown the terms that decided, and only the JSON has each one's points", () => {
  const pullRequest = toPullRequest({ title: 'Stop the crash on an empty sheet', body: '', files: [] });
  const result = judgePullRequest(pullRequest, DEFAULTS);
  expect(result.archetype.reasons.join()).toMatch(/"crash" \+\d/);
  expect(classificationLines(result)[0]).toMatch(/"crash"[;)]/);
});
