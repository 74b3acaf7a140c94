import { describe, expect, it } from 'vitest';
import { judge } from '../../../support/judge.js';

const SUMMARY = 'This change was written with Claude Code. It drops a TODO.\n\n![A chart](https://example.com/a.png)';
const commits = [{ commit: { message: 'Fix it' } }];

function statusOf(keys, body, templates = ['<!-- Say what changes. -->']) {
  return judge({ config: `requirements: [{ id: rule, ${keys} }]`, body, commits, facts: { templates } }).status.rule;
}

describe.each([
  ['<!-- This is an auto-generated comment: notes by a bot\r\n-->', '<!-- end of auto-generated comment: notes -->'],
  ['<!-- This is an auto-generated description by a bot. -->', '<!-- End of auto-generated description by a bot. -->'],
  ['<!-- BOT_SUMMARY -->', '<!-- /BOT_SUMMARY -->'],
])('text after %j', (open, close) => {
  it.each([
    ['template: {}', 'missing', 'stated'],
    ['description-matches: drops', 'missing', 'stated'],
    ['shows: image', 'missing', 'stated'],
    ['forbids: { text: [todo] }', 'verified', 'missing'],
    ['for: agents, labelled: [agent]', 'not-applicable', 'missing'],
  ])("is a bot's for `%s`, up to its closing comment", (keys, asBots, asAuthors) => {
    const body = `${open}\n\n${SUMMARY}\n\n${close}`;
    expect(statusOf(keys, body)).toBe(asBots);
    expect(statusOf(keys, `${body}\n\n${SUMMARY}`)).toBe(asAuthors);
    expect(statusOf(keys, `${open}\n\n${SUMMARY}`)).toBe(asAuthors);
    expect(statusOf(keys, body, [`${open}\n${close}`])).toBe(asAuthors);
  });
});
