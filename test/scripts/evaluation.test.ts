import { describe, expect, it } from 'vitest';
import { readData } from '../../scripts/evaluation/data.js';
import { commonTerms } from '../../scripts/evaluation/examples.js';
import { auc, macroF1 } from '../../scripts/evaluation/metrics.js';
import { pointsFor, regress } from '../../scripts/evaluation/regression.js';
import { tempFolder } from '../support/processes.js';

const example = (repository, ...terms) => ({
  repository,
  features: new Map(terms.map((term) => [term, 1])),
  written: new Map(),
});

describe('the measures', () => {
  it('count a tie as half in the AUC', () => {
    expect(auc([3, 2], [2, 1])).toBe(0.875);
  });

  it('weigh each class alike in macro F1', () => {
    const outcomes = ['aa', 'aa', 'aa', 'ba'].map(([truth, predicted]) => ({ truth, predicted }));
    expect(macroF1(outcomes)).toBeCloseTo(3 / 7);
  });

  it('name the line of a row without an answer', async () => {
    const folder = tempFolder({ 'issue-quality.jsonl': '\n{"title":"a"}' });
    await expect(readData(folder)).rejects.toThrow(/issue-quality.jsonl:2: `truth`/);
  });
});

describe('fitting', () => {
  it("leaves out a project's name and its jargon", () => {
    const rows = [example('acme/widget', 'crash', 'widget', 'frob'), example('other/tool', 'crash', 'widget')];
    expect([...commonTerms(Array(5).fill(rows).flat())]).toEqual(['crash']);
  });

  it('gives a telling term points for its class, and none to a term that tells nothing', () => {
    const targets = ['bug', 'feature'].map((name) => ({
      example: example('a', name, 'the'),
      right: [name],
      weight: 20,
    }));
    const fitted = regress(targets, ['bug', 'feature'], new Set(['bug', 'feature', 'the']), { ridge: 1, lasso: 0.1 });
    expect(pointsFor(example('a', 'bug'), 'bug', fitted)).toBeGreaterThan(0.2);
    expect(pointsFor(example('a', 'the'), 'bug', fitted)).toBeCloseTo(0);
  });
});
