import { ISSUE_STATES } from '../../model/issue-result.js';
import type { TrendIssue } from '../../model/trends.js';
import { plural, whole } from '../../text/text.js';
import { countStates, SCORES } from './figures.js';
import { figuresOf, legend, STATE_NAMES } from './parts.js';
import { across, chart, label, rule, shape, tooltip } from './svg.js';

const TOP = 22;
const BASE = 222;
const BAR_SHARE = 0.72;

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** One column for each score, stacked by state. */
export function spreadChart(issues: TrendIssue[]): string {
  const columns = SCORES.map((score) => {
    const scored = issues.filter((issue) => issue.score === score);
    return { score, total: scored.length, states: countStates(scored) };
  });
  const pixelsPerIssue = (BASE - TOP) / Math.max(1, ...columns.map(({ total }) => total));
  const shapes = columns.flatMap(({ score, total, states }) => {
    const middle = (score - 0.5) / SCORES.length;
    const width = BAR_SHARE / SCORES.length;
    let y = BASE;
    const bars = states
      .filter(({ count }) => count > 0)
      .map(({ state, count }) => {
        const height = Math.max(1, count * pixelsPerIssue);
        y -= height;
        const tip = tooltip(`Score ${score}, ${STATE_NAMES[state].toLowerCase()}: ${plural(count, 'issue')}`);
        return shape('rect', { x: across(middle - width / 2), y, width: across(width), height, class: state }, tip);
      });
    const count = total > 0 ? label(across(middle), y - 6, compact.format(total), 'middle', 'value') : '';
    return [...bars, count, label(across(middle), BASE + 18, String(score))];
  });
  const commonest = columns.reduce((best, next) => (next.total > best.total ? next : best));
  return [
    chart(`Issues by score, from 1 to 10. The most common score is ${commonest.score}.`, BASE + 24, [
      rule(BASE),
      ...shapes,
    ]),
    legend(ISSUE_STATES.map((state) => ({ style: state, name: STATE_NAMES[state] }))),
    figuresOf(
      ['Score', ...ISSUE_STATES.map((state) => STATE_NAMES[state])],
      columns.map(({ score, states }) => [String(score), ...states.map(({ count }) => whole(count))]),
    ),
  ].join('');
}
