import * as z from 'zod';
import { wording } from '../../../text/wordings.js';
import type { Contents, Format, Reader } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { keep } from '../text.js';
import { TestTally } from './tally.js';
import { extendTrace, NEVER_ENDED, type WrittenCase } from './written-case.js';

/** How a line of `go test -json` starts. Plain lines come between them, so the file is not read as JSON. */
export const GO_EVENT_START = /^\{ ?"(?:Time|Action|ImportPath)": ?"/;

const STATUSES = new Map<string, WrittenCase['status']>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
]);
const FRAMING = wording(/^\s*(?:=== [A-Z]+ |--- [A-Z]+: |(?:FAIL|PASS|ok)\s|# |exit status )/, '=== RUN   TestTotal');
/** Before Go 1.20, a line of this kind becomes no event if a test has printed text without a newline before it. */
const PRINTED_START = /=== RUN +(\S+)\s*$/;
const PRINTED_RESULT = wording(/--- (PASS|FAIL|SKIP): (\S+) \([\d.]+s\)\s*$/, '--- FAIL: TestTotal (0.00s)');
const NOT_BUILT = wording(/^FAIL\s+(\S+) \[(?:build|setup) failed\]/, 'FAIL example.com/cart [build failed]');
const COMPILER_ERROR = /^\S+\.go:\d+:\d+: /;

const eventShape = z.lazy(() =>
  z.object({
    Action: z.string(),
    Package: z.string().default(''),
    Test: z.string().optional(),
    Output: z.string().optional(),
  }),
);

type Event = z.infer<typeof eventShape>;

interface Package {
  /** What each test that has not ended has printed. */
  running: Map<string, string>;
  /** The results that were printed, for a test whose event never comes. */
  printed: Map<string, WrittenCase['status'] | undefined>;
  output: string;
  hasRun: boolean;
  lastFailure?: string;
}

function parseEvent(text: string): Event | undefined {
  try {
    return text.startsWith('{') ? eventShape.safeParse(JSON.parse(text)).data : undefined;
  } catch {
    return undefined;
  }
}

class GoTestReader implements Reader<Line> {
  private readonly packages = new Map<string, Package>();
  private compilerErrors = '';

  constructor(private readonly tally: TestTally) {}

  take({ text }: Line): void {
    const event = parseEvent(text);
    // Go before 1.24 prints a failed build as plain text.
    if (!event) this.takeBuildLine(text);
    else if (event.Action.startsWith('build-')) this.takeBuildLine(event.Output?.trim() ?? '');
    else this.takeEvent(event);
  }

  finish(): Contents {
    for (const [group, { running }] of this.packages) {
      this.tally.distrust(`The report is cut off: \`${keep(group) || 'its package'}\` has no result.`);
      for (const name of running.keys()) this.tally.addBroken({ name, group, message: NEVER_ENDED });
    }
    return this.tally.finish();
  }

  private takeEvent({ Action: action, Package: name, Test: test, Output: output = '' }: Event): void {
    const pkg: Package = this.packages.get(name) ?? {
      running: new Map(),
      printed: new Map(),
      output: '',
      hasRun: false,
    };
    this.packages.set(name, pkg);
    const status = STATUSES.get(action);
    const [, started] = PRINTED_START.exec(output) ?? [];
    const [, result = '', ended = ''] = PRINTED_RESULT.exec(output) ?? [];
    if (started && test && started.startsWith(`${test.split('/')[0]}/`)) pkg.running.set(started, '');
    if (pkg.running.has(ended)) pkg.printed.set(ended, STATUSES.get(result.toLowerCase()));
    const printed = FRAMING.test(output) ? '' : output.replace(PRINTED_RESULT, '\n');

    if (status && test) this.endTest(name, pkg, test, status);
    else if (status) this.endPackage(name, pkg, status);
    else if (!test) pkg.output = extendTrace(pkg.output, printed);
    else if (action === 'run' || pkg.running.has(test)) {
      pkg.running.set(test, extendTrace(pkg.running.get(test), printed));
    }
  }

  private takeBuildLine(text: string): void {
    const [, name] = NOT_BUILT.exec(text) ?? [];
    if (name) this.addUnloaded(name, '');
    else if (COMPILER_ERROR.test(text)) this.compilerErrors = extendTrace(this.compilerErrors, `${text}\n`);
  }

  private addUnloaded(name: string, output: string): void {
    this.tally.addBroken({ name, trace: output || this.compilerErrors, loadFailure: true });
    if (!output) this.compilerErrors = '';
  }

  private endTest(group: string, pkg: Package, name: string, status: WrittenCase['status']): void {
    const isParent = pkg.lastFailure?.startsWith(`${name}/`);
    const trace = pkg.running.get(name) || (isParent ? 'A subtest failed.' : pkg.output);
    this.tally.add({ name, group, status, trace }, () => `${group} ${name}`);
    pkg.running.delete(name);
    pkg.printed.delete(name);
    pkg.hasRun = true;
    if (status === 'failed') pkg.lastFailure = name;
  }

  private endPackage(name: string, pkg: Package, status: WrittenCase['status']): void {
    this.packages.delete(name);
    // A timeout or a crash ends the package without a result for the tests that were running.
    for (const test of pkg.running.keys()) this.endTest(name, pkg, test, pkg.printed.get(test) ?? status);
    if (status !== 'failed') return;
    if (!pkg.hasRun) this.addUnloaded(name, pkg.output);
    else if (!pkg.lastFailure) this.tally.addBroken({ name, trace: pkg.output });
  }
}

export const goTest: Format<Line> = {
  name: 'go-test-json',
  title: '`go test -json` output',
  kind: 'tests',
  recognises: ({ text }) => NOT_BUILT.test(text) || (GO_EVENT_START.test(text) && parseEvent(text) !== undefined),
  start(options, previous) {
    const reader = new GoTestReader(new TestTally(options));
    if (previous) reader.take(previous);
    return reader;
  },
};
