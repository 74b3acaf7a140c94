import { lexiconOf, terms } from '../../../markdown/lexicon.js';
import type { Word } from '../../../markdown/words.js';

const UNITS =
  terms(`percent, ms, milliseconds, s, sec, seconds, min, minutes, hours, kb, mb, gb, kib, mib, gib, bytes, fps,
  rps, qps, x, requests, rows, queries, records, items, users, customers, people, accounts, teams, admins, tickets, errors`);

/** How people say each thing in plain prose. `^` is the start of a sentence, `_n` a number, `_code` inline code. */
const CUES = {
  symptom: `bug, crash, fail, failure, error, exception, broken, breaks, wrong, incorrect, incorrectly, unexpected, hang, freeze,
    throws, raises, panic, segfault, does not, do not, did not, is not, are not, can not, will not, unable, no longer, never,
    missing, lost, lose, loses, drops, ignored, ignores, instead, but, however, slow, leak, stuck, blank, empty, corrupt,
    twice, stops, times out, timeout, disappears, invalid, inconsistent, no way, lacks, only, too, actual, actually, got`,
  failure:
    'crash, fail, error, exception, hang, freeze, panic, segfault, stuck, broken, not work, can not, unable, unavailable',
  complaint: `bug, wrong, incorrect, incorrectly, weird, strange, odd, problem, issue, trouble, glitch, slow, lag, help, fix,
    does not, do not, did not, is not, are not, will not, no longer, not, missing, lost, disappears, invalid, stopped, overlaps,
    keeps, stays`,
  wish: `please add, would like, would love, be nice, be great, be useful, be helpful, be good, be better, propose, proposal,
    suggest, suggestion, feature request, ability to, option to, be able to, is nice, are nice, lacks, there should,
    i want to, i wish, we should, we could, would make, would help, would allow`,
  request: `^ add, ^ allow, ^ support, ^ provide, ^ implement, ^ make, ^ let, ^ remove, ^ rename, ^ replace, ^ update,
    ^ migrate, ^ move, ^ use, ^ avoid, ^ reduce, ^ optimize, ^ improve, ^ speed up, ^ do not, please add, would like,
    i want, we want, we need, i need, be nice, be great, be useful, be helpful,
    be good, propose, ability to, option to, be able to, should, needs to`,
  trigger: `when, whenever, after, if i, if you, if we, if the, if a, while, every time, each time, on start, on startup,
    i run, i ran, i tried, i try, i click, i open, i call, running, calling, clicking, opening, using, passing, reproduce`,
  expectation: `expect, should, supposed to, ought to, must, instead of, rather than, correct result, correct output,
    correct behavior, desired, would like, intended`,
  expect: 'expect, supposed to',
  people: `users, customers, clients, developers, admins, administrators, operators, people, everyone, anyone, teams, our team,
    contributors, maintainers, accounts, tenants, visitors, subscribers, as a, as an, production, our app, my app,
    my project, our project, support tickets, staff, engineers, analysts`,
  harm: `affect, impact, blocks, blocked, blocking, prevents, can not, unable, impossible, unusable, lose, loses, lost, data loss,
    confusing, misleading, frustrating, tedious, painful, forced to, have to, has to, by hand, manually, wastes, costs,
    complain, churn, abandon, outage, downtime, so that, hard to, difficult to, give up, wait`,
  cause: `root cause, caused by, cause is, because, due to, the reason, culprit, stems from, comes from, introduced in,
    introduced by, bisect, traced, tracked down, narrowed, turns out, problem is, issue is, bug is, problem lies, happens in,
    fails to, forgets, assumes, off by one, regression from, regression in, is why`,
  investigation: `investigate, debugged, debugging, i suspect, i think, i believe, i found, i checked, i noticed, seems to,
    seems like, looks like, appears to, probably, ruled out, profiled, worked in, works in, works with, works fine, used to work`,
  motive: `because, so that, so i can, so we can, so they can, in order to, use case, motivation, would allow, would help,
    would make, would let, would save, this allows, this helps, useful for, useful when, the reason, since, have to, has to,
    no way, by hand, manually`,
  constraint: `must not, must stay, must remain, must keep, must work, must run, must still, has to stay, backward compatible,
    backwards compatible, backward compatibility, backwards compatibility, compatible with, without breaking,
    without changing, out of scope, non goal, constraint, constrained, limited to, limitation, at most, no more than,
    only on, only in, only when, only happens, only affects, deadline, no new, can not change, can not add, restricted to`,
  version: `_version, version _decimal, version _n, python _decimal, node _n, node _decimal, java _n, go _decimal, php _decimal,
    chrome, firefox, safari, windows _n, on windows, macos, linux, ubuntu, debian, fedora, android, ios, on master, on main,
    nightly`,
  measure: UNITS.flatMap((unit) => [`_n ${unit}`, `_decimal ${unit}`]).join(', '),
  target: `success, target, goal, aim, under, below, within, at least, at most, less than, fewer than, no more than, reduce,
    drop to, drops from, drops to, drops below, fall to, falls, rise, increase, down to, measured by, metric, kpi, zero`,
  edge: `edge case, corner case, empty, invalid, missing, null, none, malformed, timeout, times out, offline, concurrent,
    duplicate, too large, too long, too many, exceeds, limit, maximum, expired, unauthorized, without, denied, rejected,
    unavailable, fails, failure, error, unicode, negative, zero, boundary, unknown, retry, cancel, no, not, otherwise`,
  contrast: `works fine, works as expected, works correctly, works with, works in, works when, works if, works for, works on,
    it works, this works, only happens, only when, only if, does not happen, also happens, also affects, also fails,
    same happens, same for, whereas, edge case, corner case, not affected, unaffected, keep working, still work`,
  dependency: `depends on, dependent on, dependency on, no dependencies, no new dependencies, blocked by, blocked on,
    prerequisite, relies on, waiting on, waiting for, requires the, requires _ref, requires _code, needs _ref, after _ref,
    once _ref, upstream, third party, builds on, land first`,
  risk: `risk, risky, could break, might break, may break, would break, will break, breaking change, side effect, downside,
    drawback, trade off, tradeoff, mitigate, rollback, roll back, feature flag, danger, concern, caveat, could cause,
    might cause, may cause, backward incompatible, backwards incompatible`,
  approach: `propose, approach, solution, the plan, idea is, the design, a fix, the fix, possible fix, simple fix, easy fix`,
  idea: `suggest, to fix, be fixed, fixes it,
    fixes this, fixes the, solves, we could, we can, we should, we will, could use, could add, could be changed, could just,
    should use, should be changed, should be replaced, should check, by adding, by using, by changing, by replacing, by removing,
    by moving, changing, replacing, implement, patch, one option, one way, reuse`,
  performance: `performance, latency, throughput, memory, cpu, slow, slower, faster, p50, p95, p99, benchmark, overhead,
    response time, load time, scale, scalability, per second, quadratic, bundle size, _n ms, _decimal ms, _n seconds,
    _decimal seconds, _n s, _decimal s`,
  background: `currently, today, at the moment, right now, at present, previously, used to, since, until, originally,
    historically, background, context, workaround, work around, we use, we are using, i am using, i use, trying to,
    working on, upgrading, upgraded, last week, last month, follow up, as discussed, documentation says, docs say, according to`,
  given: 'given',
  outcome: 'then',
  must: 'must, required, mandatory, p0, shall',
  should: 'should, p1',
  nice: 'nice to have, ^ nice, ^ could, could have, optional, optionally, stretch, ideally, bonus, p2',
  size: 'estimate, effort, size, story points, of work',
  urgency: 'priority, severity, p0, p1, p2, p3, p4, blocker',
};
export type Cue = keyof typeof CUES;

const lexicon = lexiconOf(CUES);

export function cuesIn(words: readonly Word[]): Cue[] {
  const cues: Cue[] = [];
  lexicon().scan(words, (cue) => {
    if (!cues.includes(cue)) cues.push(cue);
  });
  return cues;
}
