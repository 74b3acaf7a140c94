import { describe, expect, it } from 'vitest';
import { CLAIM_KINDS } from '../../../../src/pull-requests/rules/claims/ledger.js';
import { judge } from '../../../support/judge.js';

const kindsIn = (body) => judge({ body }).claims.map(({ kind }) => kind);

describe.each(CLAIM_KINDS)('the examples of $name', ({ name, examples }) => {
  it.each(examples.claims)('%j is a claim, in any wrapping, until it is struck out', (body) => {
    expect(kindsIn(body)).toContain(name);
    expect(kindsIn(body.replace(/(?<=[a-z]{3}) (?=[a-z]{3})/, '\n').replaceAll('\n', '\r\n'))).toContain(name);
    expect(kindsIn(`<del>\n${body}\n</del>`)).toEqual([]);
  });

  it.each(examples.others)('%j is none', (body) => {
    expect(kindsIn(body)).not.toContain(name);
  });
});
