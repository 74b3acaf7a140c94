import { wording } from '../../../text/wordings.js';
import type { Contents, Format, Reader } from '../format.js';
import type { Line } from '../syntax/lines.js';
import { TestTally } from './tally.js';
import { extendTrace, NEVER_ENDED, type WrittenCase } from './written-case.js';

type Status = WrittenCase['status'];

const TARGET = wording(
  /^(?:Running (unittests )?(\S+\.rs) \(.+\)|Doc-tests \S+)$/,
  'Running unittests src/lib.rs (target/debug/deps/cart-1a2b)',
);
const RUNNING = /^running \d+ tests?$/;
const TEST = wording(
  /^test (.+?)(?: - should panic)? \.\.\.(?: (ok|FAILED|ignored)\b)?/,
  'test cart::rounds_up ... ok',
);
/** A process that a test starts can print before a result, on its line. */
const TEST_AFTER_OUTPUT = wording(
  /test ([\w:#]{1,500})(?: - should panic)? \.\.\. (ok|FAILED|ignored)$/,
  'total: 3test cart::rounds_up ... FAILED',
);
const OUTPUT_HEADING = /^---- (.+) stdout ----$/;
const TOTALS = wording(
  /^test result: \w+\. (\d{1,9}) passed; (\d{1,9}) failed(?:; (\d{1,9}) ignored)?/,
  'test result: ok. 3 passed; 0 failed; 1 ignored',
);
const PANIC = /^thread '.*panicked at (\S+:\d+):\d+:$/;
const COMPILER_ERROR = /^error(?:\[E\d+\])?: /;
const NOT_COMPILED = wording(/^error: could not compile `([^`]+)`/, 'error: could not compile `cart`');
const CRASHED = wording(
  /^process didn't exit successfully: .*\(((?:signal|exit \w+): [^)]+)\)$/,
  "process didn't exit successfully: `target/debug/cart` (signal: 6, SIGABRT)",
);
const DOC_TEST = /^(\S+\.rs) - /;
const STATUSES: Record<string, Status> = { ok: 'passed', FAILED: 'failed', ignored: 'skipped' };

/** The run of one test binary. */
interface Run {
  /** Those that failed, and those whose own output hides their status, as under `--nocapture`. */
  tests: Map<string, Omit<WrittenCase, 'status'> & { status?: Status }>;
  /** How many have been counted already. */
  counted: Record<Status, number>;
  /** Set once the results have ended and the output of the tests follows. */
  section?: 'failures' | 'successes';
  printing?: string;
}

const newRun = (): Run => ({ tests: new Map(), counted: { passed: 0, failed: 0, skipped: 0 } });

class CargoTestReader implements Reader<Line> {
  private run?: Run;
  private file?: string;
  private compilerError?: string;

  constructor(private readonly tally: TestTally) {}

  take({ text }: Line): void {
    const totals = TOTALS.exec(text);
    // A failed test may have printed anything, the output of another `cargo test` too.
    if (this.run?.printing) this.takeOutput(this.run, text);
    else if (totals) this.endRun(totals);
    else if (RUNNING.test(text)) this.startRun();
    else if (this.run?.section) this.takeOutput(this.run, text);
    else if (!this.takeResult(text)) this.takeCargoLine(text);
  }

  finish(): Contents {
    this.abandonRun('The report is cut off: a run has no `test result` line.');
    return this.tally.finish();
  }

  private startRun(): void {
    this.abandonRun('A test binary ended without a `test result` line.');
    this.run = newRun();
  }

  private takeResult(text: string): boolean {
    const [, name, result = ''] = TEST.exec(text) ?? (this.run && TEST_AFTER_OUTPUT.exec(text)) ?? [];
    if (name) {
      this.run ??= newRun();
      const status = STATUSES[result];
      const test = { name, file: DOC_TEST.exec(name)?.[1] ?? this.file };
      if (status && status !== 'failed') this.count(this.run, { ...test, status });
      else this.run.tests.set(name, { ...test, status });
    } else if (this.run && /^(?:failures|successes):$/.test(text)) this.takeOutput(this.run, text);
    return name !== undefined;
  }

  private count(run: Run, test: WrittenCase): void {
    this.tally.add(test);
    run.counted[test.status]++;
  }

  private takeOutput(run: Run, text: string): void {
    const [, heading] = OUTPUT_HEADING.exec(text) ?? [];
    if (text === 'failures:' || text === 'successes:') {
      run.section = text === 'failures:' ? 'failures' : 'successes';
      run.printing = undefined;
      return;
    }
    if (heading) run.printing = heading;
    if (run.section !== 'failures') return;
    // Outside a test's output, each line is the name of a failed test.
    const name = run.printing ?? text;
    const test = run.tests.get(name) ?? { name, file: this.file };
    run.tests.set(name, test);
    test.status = 'failed';
    if (heading || !run.printing || text.startsWith('note: run with')) return;
    // The message follows the panic's place; what came before was only printed.
    const [, place] = PANIC.exec(text) ?? [];
    test.trace = place ? `at ${place}\n` : extendTrace(test.trace, `${text}\n`);
  }

  private takeCargoLine(text: string): void {
    const target = TARGET.exec(text);
    const [, crate] = NOT_COMPILED.exec(text) ?? [];
    const [, crash] = CRASHED.exec(text) ?? [];
    // Unit tests are listed under the crate's root, whatever file they are in.
    if (target) this.file = target[1] ? undefined : target[2];
    else if (crate) this.tally.addBroken({ name: crate, message: this.compilerError, loadFailure: true });
    else if (crash) this.abandonRun(`A test binary crashed (${crash}).`);
    else if (COMPILER_ERROR.test(text)) this.compilerError ??= text;
  }

  /** `--quiet` names only the tests that failed, so the totals supply the rest. */
  private endRun([, passed, failed, skipped = '0']: RegExpExecArray): void {
    const run = this.run ?? newRun();
    const totals = { passed: Number(passed), failed: Number(failed), skipped: Number(skipped) };
    for (const { status = 'passed', ...test } of run.tests.values()) this.count(run, { ...test, status });
    for (const status of Object.values(STATUSES)) {
      this.tally.count(status, Math.max(0, totals[status] - run.counted[status]));
    }
    this.run = undefined;
  }

  private abandonRun(problem: string): void {
    if (!this.run) return;
    this.tally.distrust(problem);
    for (const { status, ...test } of this.run.tests.values()) {
      if (status) this.tally.add({ ...test, status });
      else this.tally.addBroken({ ...test, message: NEVER_ENDED });
    }
    this.run = undefined;
  }
}

export const cargoTest: Format<Line> = {
  name: 'cargo-test',
  title: '`cargo test` output',
  kind: 'tests',
  recognises: ({ text }) =>
    [TARGET, RUNNING, TEST, NOT_COMPILED].some((mark) => mark.test(text)) || text.startsWith('error[E'),
  start: (options) => new CargoTestReader(new TestTally(options)),
};
