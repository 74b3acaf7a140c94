import MarkdownIt from 'markdown-it';
import { DEFAULTS } from '../src/config/schema.js';
import { judgeIssue } from '../src/issues/rules/judge.js';
import { parseDocument } from '../src/markdown/document.js';
import type { Issue } from '../src/model/issue.js';
import { BODY_LIMIT } from '../src/model/limits.js';
import { paragraphs, table } from '../src/text/markdown.js';
import { AWKWARD_BODIES, numbered } from '../test/support/awkward-bodies.js';
import { FEATURE_IN_PROSE, SHORT_BUG } from '../test/support/issues.js';
import { CLI, tempFolder } from '../test/support/processes.js';
import { STRONG_ISSUE } from '../test/support/samples.js';
import { median, timeProcesses } from './timing.js';

const ROUNDS = 15;
const PROCESS_ROUNDS = 5;
/** Each timed batch reads about this much text. */
const BATCH_BYTES = 300_000;
const USUAL_BYTES = 65_536;

const markdown = new MarkdownIt({ html: true });

/** A long issue: a complete one over and over, with the sentences made to differ so that none is dropped as a repeat. */
function longIssue(bytes: number): Issue {
  const body = numbered((id) => STRONG_ISSUE.body.replace(/\b(?:sheet|row)/g, `${id}$&`))(bytes);
  return { title: STRONG_ISSUE.title, body, labels: [] };
}

/** The median time of each job in microseconds, warm and interleaved. */
function timeJobs(jobs: [issue: Issue, work: (issue: Issue) => unknown][]): number[] {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < 2 * ROUNDS; round++) {
    jobs.forEach(([issue, work], at) => {
      const calls = Math.ceil(BATCH_BYTES / issue.body.length);
      const start = performance.now();
      for (let call = 0; call < calls; call++) work(issue);
      if (round >= ROUNDS) times[at].push((1000 * (performance.now() - start)) / calls);
    });
  }
  return times.map(median);
}

const judge = (issue: Issue): unknown => judgeIssue(issue, DEFAULTS);
const micros = (time: number): string => `${Math.round(time).toLocaleString('en-US')} µs`;

function scoringCost(): string {
  const issues: Record<string, Issue> = {
    'A short bug report': SHORT_BUG,
    'A feature request in plain prose': FEATURE_IN_PROSE,
    'A complete issue with headings': { ...STRONG_ISSUE, labels: [] },
    'A long issue': longIssue(USUAL_BYTES),
  };
  const rows = Object.entries(issues).map(([name, issue]) => {
    const [bare, parse, whole] = timeJobs([
      [issue, ({ body }) => markdown.parse(body, {})],
      [issue, ({ body }) => parseDocument(body)],
      [issue, judge],
    ]);
    const size = `${name} (${(issue.body.length / 1024).toFixed(1)} KB)`;
    return [size, micros(bare), micros(parse), micros(whole), (whole / parse).toFixed(1), (whole / bare).toFixed(1)];
  });
  return table(
    ['Issue', 'markdown-it', '`parseDocument`', '`judgeIssue`', 'Ratio to `parseDocument`', 'To markdown-it'],
    rows,
  );
}

function growth(): string {
  const rows = [2500, 25_000].map((bytes) => {
    const [small, large] = [longIssue(bytes), longIssue(10 * bytes)];
    const times = timeJobs([
      [small, judge],
      [large, judge],
    ]);
    const scaled = (10 * times[1] * small.body.length) / (times[0] * large.body.length);
    return [`\`judgeIssue\`, ${bytes / 1000} KB and ${bytes / 100} KB`, ...times.map(micros), scaled.toFixed(1)];
  });
  return table(['Ten times the body', 'Small', 'Large', 'Ratio'], rows);
}

async function awkward(): Promise<string> {
  const names = Object.keys(AWKWARD_BODIES);
  const bodies = [longIssue(USUAL_BYTES).body, ...names.map((name) => AWKWARD_BODIES[name](BODY_LIMIT.bytes))];
  const cwd = tempFolder(
    Object.fromEntries(bodies.map((body, at) => [`${at}.json`, JSON.stringify({ title: 'Export', body })])),
  );
  const [usual, ...times] = await timeProcesses(
    bodies.map((_, at) => [CLI, 'issue', `${at}.json`, '--json']),
    PROCESS_ROUNDS,
    cwd,
  );
  const worst = Math.max(...times);
  return table(
    [
      '`issue`, a usual 65 KB body',
      `The worst of ${names.length} awkward ones of ${BODY_LIMIT.label}`,
      'Made of',
      'Ratio',
    ],
    [[`${Math.round(usual)} ms`, `${Math.round(worst)} ms`, names[times.indexOf(worst)], (worst / usual).toFixed(1)]],
  );
}

export async function run(): Promise<string> {
  return paragraphs(scoringCost(), growth(), await awkward());
}
