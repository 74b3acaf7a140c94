import type { Config } from '../config/schema.js';
import type { LabelTest } from '../model/research.js';
import { type LabelHistory, labelFilter } from '../research/index.js';
import { plainLine } from '../text/escape.js';
import type { Palette } from '../text/terminal.js';
import { clip, plural, whole } from '../text/text.js';
import { percent } from './dashboard/figures.js';

export interface LabelAudit {
  tests: LabelTest[];
  /** By issue number. Absent where the config names no labels, and all were tested. */
  suggested?: Map<number, string[]>;
}

const MAX_FAILED_SHOWN = 10;
const LABEL_CHARS = 30;

export function auditLabels(history: LabelHistory, config: Config): LabelAudit {
  if (config.issues['suggest-labels'].length > 0) return history.replay(labelFilter(config));
  return { tests: history.test(labelFilter(config, ['*'])) };
}

function testLine({ label, issues, tried, right, leastShare }: LabelTest, paint: Palette): string {
  const name = plainLine(clip(label, LABEL_CHARS)).padEnd(LABEL_CHARS);
  const outcome =
    tried === 0 ? 'never suggested' : `right ${whole(right)} of ${plural(tried, 'time')}, ${percent(right, tried)}`;
  const verdict = leastShare === undefined ? paint.dim('not used') : paint.green('passes  ');
  return `  ${name} ${verdict} ${outcome} ${paint.dim(`(on ${plural(issues, 'issue')})`)}`;
}

/** Every label that the config names. Without any, every label that passes and the most used of the rest. */
export function renderLabelAudit({ tests, suggested }: LabelAudit, paint: Palette): string | false {
  if (tests.length === 0 && suggested)
    return 'No issue has a label that `issues.suggest-labels` names, so none can be learnt.';
  if (!suggested && tests.every(({ tried }) => tried === 0)) return false;
  const passed = tests.filter(({ leastShare }) => leastShare !== undefined);
  const failed = tests.filter(({ leastShare }) => leastShare === undefined);
  const shown = [...passed, ...(suggested ? failed : failed.slice(0, MAX_FAILED_SHOWN))];
  return [
    paint.bold('Labels from the history, each tested on the issues that people labelled, in order'),
    ...shown.map((test) => testLine(test, paint)),
    shown.length < tests.length && paint.dim(`  and ${whole(tests.length - shown.length)} more that are not used`),
    !suggested &&
      '  None is set until `issues.suggest-labels` names it. Name only the areas, and audit again for their own test.',
  ]
    .filter(Boolean)
    .join('\n');
}
