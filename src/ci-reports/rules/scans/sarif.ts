import * as z from 'zod';
import { InputError } from '../../../model/errors.js';
import { plural } from '../../../text/text.js';
import type { Format } from '../format.js';
import { keep } from '../text.js';
import { scanResults } from './results.js';
import { SarifRun } from './sarif-run.js';
import { sarifLog, type WrittenRun } from './sarif-schema.js';

const mark = z.lazy(() =>
  z.union([
    z.object({ $schema: z.string().regex(/sarif/i) }),
    z.object({ version: z.string(), runs: z.array(z.unknown()).nullable() }),
    z.object({ runs: z.tuple([z.object({ tool: z.object({}) })], z.unknown()) }),
  ]),
);
const versioned = z.lazy(() => z.object({ version: z.string() }));

const toolOf = ({ tool }: WrittenRun): string => keep(tool?.driver?.name ?? 'The scanner');

function readRuns(json: unknown): WrittenRun[] {
  const version = versioned.safeParse(json).data?.version ?? '2.1.0';
  if (!version.startsWith('2.1')) throw new InputError(`The report is SARIF ${keep(version)}; only 2.1.0 is read.`);
  const { data, error } = sarifLog.safeParse(json);
  if (data) return data.runs ?? [];
  throw new InputError(`The SARIF is invalid at \`${error.issues[0]?.path.join('.')}\`: ${error.issues[0]?.message}.`);
}

function assertSucceeded(run: WrittenRun): void {
  const failed = run.invocations?.find(({ executionSuccessful }) => executionSuccessful === false);
  if (!failed) return;
  const reason = failed.toolExecutionNotifications?.find(({ level }) => level === 'error')?.message?.text;
  const after = run.results?.length ? ` after ${plural(run.results.length, 'result')}` : '';
  throw new InputError(`${toolOf(run)} says that its scan failed${after}${reason ? `: ${keep(reason)}` : '.'}`);
}

/** A clean scan has an empty list of results. No list at all means that nothing was scanned. */
function hasScanned({ results, invocations }: WrittenRun): boolean {
  return Boolean(results ?? invocations?.some(({ executionSuccessful }) => executionSuccessful));
}

export const sarif: Format<unknown> = {
  name: 'sarif',
  title: 'SARIF',
  kind: 'scan',
  recognises: (json) => mark.safeParse(json).success,
  start() {
    const logs: WrittenRun[][] = [];
    return {
      take: (json) => logs.push(readRuns(json)),
      finish() {
        const runs = logs.flat();
        runs.forEach(assertSucceeded);
        if (!runs.some(hasScanned)) throw new InputError('The report has no run with results, so nothing was scanned.');
        const results = runs.flatMap((run) => new SarifRun(run).activeResults());
        return scanResults(keep([...new Set(runs.map(toolOf))].join(', ')), results);
      },
    };
  },
};
