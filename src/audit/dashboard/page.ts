import type { RecurringFailure, TrendIssue, Trends } from '../../model/trends.js';
import { htmlText } from '../../text/escape.js';
import { plural } from '../../text/text.js';
import { countNames, countStates, meanScore, neediest, percent, weeksOf } from './figures.js';
import { barList, failureList, issueList } from './lists.js';
import { card, day, empty, link, STATE_NAMES } from './parts.js';
import { spreadChart } from './spread-chart.js';
import { STYLE } from './style.js';
import { weeklyChart } from './weekly-chart.js';

const MAX_BARS = 8;
const MAX_ROWS = 10;
/** The policy is in the page itself, because a saved file has no server to send it as a header. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** The criteria whose ids do not speak for themselves. */
const CRITERION_NAMES = new Map([
  ['testable', 'Testable acceptance criteria'],
  ['complete', 'Happy path and edge cases'],
  ['prioritized', 'Must, should and nice to have'],
  ['given-when-then', 'Given, when, then'],
  ['architecture', 'An approach'],
]);

const inWords = (id: string): string => id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ');

function tiles(issues: TrendIssue[]): string {
  const tile = (name: string, value: string, note: string): string =>
    `<div class="card"><dt>${name}</dt><dd><b>${value}</b> <small>${note}</small></dd></div>`;
  const states = countStates(issues).map(({ state, count }) =>
    tile(
      `<span class="swatch ${state}"></span>${STATE_NAMES[state]}`,
      htmlText(percent(count, issues.length)),
      plural(count, 'issue'),
    ),
  );
  return `<dl class="tiles">${tile('Mean score', meanScore(issues)?.toFixed(1) ?? '', 'out of 10')}${states.join('')}</dl>`;
}

function weeklyCard(issues: TrendIssue[]): string {
  const weeks = weeksOf(issues);
  const left = issues.length - weeks.reduce((sum, { filed }) => sum + filed, 0);
  const note = weeks.length > 0 && left > 0 ? ` Not drawn: ${plural(left, 'older or undated issue')}.` : '';
  const content =
    weeks.length > 0
      ? weeklyChart(weeks)
      : empty('These issues have no dates. Add <code>created_at</code> to each row.');
  return card('weeks', 'Trend by week', `The mean score of the issues filed in each week.${note}`, content);
}

function criteriaCard(issues: TrendIssue[]): string {
  const missed = countNames(issues.flatMap((issue) => issue.missed))
    .slice(0, MAX_BARS)
    .map(({ name, count }) => ({ name: CRITERION_NAMES.get(name) ?? inWords(name), count }));
  const content =
    missed.length > 0 ? barList(missed, issues.length) : empty('Every issue earns points on every criterion.');
  return card('criteria', 'Criteria most often missed', 'The share of issues that earn no points for each.', content);
}

function archetypesCard(issues: TrendIssue[]): string {
  const all = countNames(issues.map(({ archetype }) => archetype));
  const shown = all.slice(0, all.length > MAX_BARS ? MAX_BARS - 1 : MAX_BARS);
  const rest = all.slice(shown.length);
  const others = { name: `${rest.length} others`, count: rest.reduce((sum, { count }) => sum + count, 0) };
  const content = barList(rest.length > 0 ? [...shown, others] : shown, issues.length);
  return card('archetypes', 'Archetypes', 'The kind of work that the issues ask for.', content);
}

function neediestCard(issues: TrendIssue[]): string {
  const needy = neediest(issues);
  const extent = needy.length > MAX_ROWS ? `${MAX_ROWS} of ${plural(needy.length, 'open issue')}` : 'Open issues';
  const content = needy.length > 0 ? issueList(needy.slice(0, MAX_ROWS)) : empty('No open issue needs work.');
  return card('needs-work', 'Issues that most need work', `${extent} that are not ready, with their scores.`, content);
}

function failuresCard(failures: RecurringFailure[]): string {
  const worst = failures.toSorted((a, b) => b.count - a.count).slice(0, MAX_ROWS);
  const content = worst.length > 0 ? failureList(worst) : empty('No failures have been reported.');
  return card(
    'failures',
    'Recurring failures',
    'What coding agents keep running into, the most frequent first.',
    content,
  );
}

function cards(issues: TrendIssue[]): string[] {
  if (issues.length === 0) {
    const content = empty('The charts appear once an issue has been scored.');
    return [card('no-issues', 'No scores yet', 'Questions and pull requests are not counted here.', content)];
  }
  return [
    tiles(issues),
    card('spread', 'Spread of scores', 'The number of issues at each score.', spreadChart(issues)),
    weeklyCard(issues),
    criteriaCard(issues),
    archetypesCard(issues),
    neediestCard(issues),
  ];
}

/** One self-contained page: no script, and nothing to fetch. Questions are counted, and left out of the charts. */
export function renderDashboard({ subject, url, generatedAt, issues, failures }: Trends): string {
  const scored = issues.filter(({ question }) => !question);
  const questions = issues.length - scored.length;
  const facts = [
    `${plural(scored.length, 'issue')} scored`,
    questions > 0 && `${plural(questions, 'question')} left out`,
    day(generatedAt) && `as of ${day(generatedAt)}`,
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="referrer" content="no-referrer">
<title>${htmlText(subject)} · Proofgate</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<p class="brand">Proofgate · issue trends</p>
<h1>${link(htmlText(subject), url)}</h1>
<p class="lead">${facts.filter(Boolean).join(' · ')}</p>
</header>
<main>
${[...cards(scored), failuresCard(failures)].join('\n')}
</main>
<footer>Scores run from 1 to 10 and measure how an issue is written, not how much it matters.</footer>
</body>
</html>
`;
}
