import { plural, whole } from '../../text/text.js';
import type { Week } from './figures.js';
import { day, figuresOf, legend } from './parts.js';
import { across, chart, label, rule, shape, tooltip } from './svg.js';

const TOP = 10;
const SCORE_BASE = 170;
const BASE = 222;
const VOLUME_HEIGHT = 36;
const MAX_BAR_SHARE = 0.06;

const yOf = (score: number): number => SCORE_BASE - ((SCORE_BASE - TOP) * score) / 10;
const middleOf = (at: number, weeks: Week[]): number => (at + 0.5) / weeks.length;

function line(weeks: Week[], series: 'mean' | 'firstMean', style: string): string[] {
  const points = weeks.flatMap((week, at) => {
    const score = week[series];
    return score === undefined ? [] : [{ x: across(middleOf(at, weeks)), y: yOf(score), score, week }];
  });
  return points.flatMap(({ x, y, score, week }, at) => {
    const before = points[at - 1];
    const tip = tooltip(`Week of ${day(week.start)}: ${score.toFixed(1)} over ${plural(week.filed, 'issue')}`);
    return [
      before ? shape('line', { x1: before.x, y1: before.y, x2: x, y2: y, class: style }) : '',
      shape('circle', { cx: x, cy: y, r: series === 'mean' && weeks.length <= 30 ? 3 : 1.5, class: style }, tip),
    ];
  });
}

function volumeBars(weeks: Week[], most: number): string[] {
  const width = Math.min(0.7 / weeks.length, MAX_BAR_SHARE);
  const bars = weeks.map(({ start, filed }, at) => {
    const height = (VOLUME_HEIGHT * filed) / most;
    const x = across(middleOf(at, weeks) - width / 2);
    const tip = tooltip(`Week of ${day(start)}: ${plural(filed, 'issue')} filed`);
    return shape('rect', { x, y: BASE - height, width: across(width), height, class: 'volume' }, tip);
  });
  return [...bars, rule(BASE)];
}

function dateLabels(weeks: Week[]): string[] {
  const [first, last] = [day(weeks[0]?.start), day(weeks.at(-1)?.start)];
  if (weeks.length === 1) return [label('50%', BASE + 18, `Week of ${first}`)];
  return [label(0, BASE + 18, first, 'start'), label('100%', BASE + 18, last, 'end')];
}

/** The mean score of each week's issues, over the number filed. `weeks` must not be empty. */
export function weeklyChart(weeks: Week[]): string {
  const most = Math.max(...weeks.map(({ filed }) => filed));
  const hasEdits = weeks.some(({ mean, firstMean }) => mean !== firstMean);
  const [from, to] = [weeks[0], weeks.at(-1)].map(
    (week) => `${week?.mean?.toFixed(1)} in the week of ${day(week?.start)}`,
  );
  const drawing = chart(`Mean score by week: ${weeks.length > 1 ? `from ${from} to ${to}` : from}.`, BASE + 24, [
    ...[0, 2, 4, 6, 8, 10].flatMap((score) => [rule(yOf(score)), label(-8, yOf(score) + 4, String(score), 'end')]),
    ...volumeBars(weeks, most),
    ...dateLabels(weeks),
    ...(hasEdits ? line(weeks, 'firstMean', 'first') : []),
    ...line(weeks, 'mean', 'now'),
  ]);
  return [
    `<div class="with-axis">${drawing}</div>`,
    legend([
      { style: 'now', name: hasEdits ? 'Score now' : 'Mean score' },
      ...(hasEdits ? [{ style: 'first', name: 'As first filed' }] : []),
      { style: 'volume', name: `Issues filed (up to ${whole(most)})` },
    ]),
    figuresOf(
      ['Week of', 'Filed', 'Score', ...(hasEdits ? ['At first'] : [])],
      weeks.map(({ start, filed, mean, firstMean }) => [
        day(start),
        whole(filed),
        ...(hasEdits ? [mean, firstMean] : [mean]).map((score) => score?.toFixed(1) ?? '–'),
      ]),
    ),
  ].join('');
}
