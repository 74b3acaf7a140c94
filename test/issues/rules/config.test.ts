import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../../src/config/parse.js';
import { FEATURE_IN_PROSE, SHORT_BUG, score } from '../../support/issues.js';

const withLink = (link) => ({ ...SHORT_BUG, body: `${SHORT_BUG.body}\nSee ${link}` });

describe('the threshold', () => {
  it.each([
    ['', 'ready'],
    ['issues: { threshold: 6 }', 'needs-refinement'],
    ['issues: { threshold: 2 }', 'ready'],
    ['issues: { threshold: 8, bug-threshold: 2 }', 'ready'],
  ])('%j makes a short, sound bug %s', (config, state) => {
    expect(score({ ...SHORT_BUG, config }).state).toBe(state);
  });
});

it('comments on every issue where it is not quiet, and on none where comments are off', () => {
  expect(score(SHORT_BUG).wouldComment).toBe(false);
  expect(score({ ...SHORT_BUG, config: 'issues: { quiet: false }' }).wouldComment).toBe(true);
  expect(score({ title: 'Broken', config: 'issues: { comment: false }' }).wouldComment).toBe(false);
});

describe('issues.reproduction-hosts', () => {
  const config = 'issues: { reproduction-hosts: [stackblitz.com, csb.app, github.com] }';

  it.each([
    ['https://stackblitz.com/edit/abc', 'ready'],
    ['[this](https://www.GitHub.com/ann/slug-repro)', 'ready'],
    ['https://x7k2.csb.app', 'ready'],
    ['https://stackblitz.com/', 'needs-info'],
    ['https://stackblitz.com.example.org/edit/abc', 'needs-info'],
    ['https://example.org/?from=stackblitz.com/edit', 'needs-info'],
    ['https://github.com/acme/slugs/issues/4', 'needs-info'],
  ])('makes a bug with %s %s', (link, state) => {
    expect(score({ ...withLink(link), config }).state).toBe(state);
  });

  it('names the hosts, is met by a reply, and asks nothing of a request', () => {
    expect(score({ ...SHORT_BUG, config }).asks).toEqual([expect.stringContaining('`stackblitz.com` or `csb.app`')]);
    expect(score({ ...SHORT_BUG, config, replies: ['https://stackblitz.com/edit/abc'] }).asks).toEqual([]);
    expect(score({ ...FEATURE_IN_PROSE, config }).asks).toEqual([]);
  });
});

describe('issues.oldest-version', () => {
  const config = 'issues: { oldest-version: "3.10" }';
  const asked = (version, replies) =>
    score({ ...SHORT_BUG, body: SHORT_BUG.body.replace('version 3.1.0', version), replies, config }).asks.join();

  it.each([
    ['version 3.9.4', /3\.9\.4 is no longer supported.*3\.10 or later/],
    ['v2 on Node 22.1.0 and macOS 14.2', /2 is no longer supported/],
    ['version 3.10.0 on Python 3.8', /^$/],
    ['2.9.0 it worked, but with 4.0.1', /^$/],
    ['my setup', /Which version/],
  ])('with %j asks %s', (version, ask) => {
    expect(asked(version)).toMatch(ask);
  });

  it('is met by a reply that names a newer version', () => {
    expect(asked('version 3.9.4', ['Same on 3.11.0.'])).toBe('');
  });
});

it.each([
  ['issues: { oldest-version: 3.10 }', /oldest-version.*in quotes/],
  ['issues: { reproduction-hosts: ["https://stackblitz.com"] }', /without `https:/],
])('refuses %j', (config, message) => {
  expect(() => parseConfig(config)).toThrow(message);
});
