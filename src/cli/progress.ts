import cliProgress from 'cli-progress';
import type { ProgressBar } from '../model/progress-bar.js';

/** In a log, where a line cannot be redrawn. */
const LOG_INTERVAL_MS = 10_000;

/** A progress bar on stderr, or a running count if `total` is unknown. The count is shown only in a terminal. */
export function startProgress(verb: string, total?: number): ProgressBar {
  const bar = new cliProgress.SingleBar(
    {
      format: total === undefined ? `${verb} {value}` : `${verb} {bar} {percentage}% {value}/{total}`,
      stream: process.stderr,
      barsize: 30,
      clearOnComplete: process.stderr.isTTY === true,
      // Otherwise the library turns wrapping off, and Ctrl-C leaves the terminal that way.
      linewrap: true,
      noTTYOutput: total !== undefined,
      notTTYSchedule: LOG_INTERVAL_MS,
    },
    cliProgress.Presets.shades_classic,
  );
  bar.start(total ?? Number.MAX_SAFE_INTEGER, 0);
  return { advance: () => bar.increment(), stop: () => bar.stop() };
}
