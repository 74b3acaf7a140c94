import { fileKind, isRarelyTested } from '../classify/file-kind.js';
import type { Config } from '../config/schema.js';
import type { ProgressBar } from '../model/progress-bar.js';
import type { Gap, Proof } from '../model/proof.js';
import { clip } from '../text/text.js';
import { canTest, type Stage, Stages } from './break-stages.js';
import { type Break, type ChangedCode, planBreaks } from './breaks/index.js';
import type { Change } from './change.js';
import type { Overlay } from './checkout/file-state.js';
import type { Experiment } from './experiment.js';
import type { JobResult } from './new-tests.js';
import type { IsEdited } from './rules/compare.js';
import { type BreakVerdict, judgeBreak, provesByBreak } from './rules/judge-break.js';
import { isGreen, keyOf, type NamedTest, type RanTest, type RunResult } from './rules/run.js';

export interface GapRequest {
  config: Config;
  results: JobResult[];
  isEdited: IsEdited;
  /** Tests that cannot run on the old code. The change is proven if one of them notices a break. */
  unproven: NamedTest[];
  /** Set where the tests pass on the old code: every hunk would survive, and may be a refactoring. */
  onlyNewFunctions: boolean;
  startProgress?(total: number): ProgressBar;
}

export interface GapResults extends Required<Pick<Proof, 'gaps' | 'breaks'>> {
  /** By the key of each test that proves the change: what it noticed. */
  catches: Map<string, string>;
}

const MAX_QUOTED_LINES = 5;
const MAX_QUOTED_CHARS = 160;

class OutOfTime extends Error {}

export function changedSource({ texts }: Change, config: Config): ChangedCode[] {
  return texts
    .filter(({ path, changesCode }) => changesCode && fileKind(path, config) === 'source')
    .map(({ path, before, after = '' }) => ({ path, before, after }));
}

function describe({ change, symbol }: Break): string {
  const general = change.replace(/\bthis (?=`(?:if|or)`)/, 'an ').replace(/\bthis /, 'a ');
  return symbol && general !== change ? `${general} in \`${symbol}\`` : general;
}

function toGap({ file, line, endLine, symbol, change }: Break, passed: number, text: string): Gap {
  const lines = text.split(/\r?\n/).slice(line - 1, Math.min(endLine ?? line, line - 1 + MAX_QUOTED_LINES));
  const code = lines.map((each) => clip(each, MAX_QUOTED_CHARS)).join('\n');
  return { file, line, endLine, symbol, change, passed, code };
}

/** Tries breaks on the tests until the budget is spent. */
class Search {
  readonly catches = new Map<string, string>();
  private readonly stages: Stages;
  private readonly unbroken: Overlay;
  private readonly endsAt: number;

  constructor(
    private readonly experiment: Experiment,
    private readonly request: GapRequest,
    private readonly breaks: Break[],
  ) {
    this.stages = new Stages(experiment.setting, request.config, request.results, request.isEdited);
    this.unbroken = experiment.setting.change.overlay('after', 'after');
    this.endsAt = performance.now() + request.config.prove.budget * 1000;
  }

  get seeksProof(): boolean {
    return this.request.unproven.length > 0 && this.catches.size === 0;
  }

  /** A break has survived only once the nearby tests have missed it too, and no probe explains it. */
  async attempt(damage: Break, seeksGap: boolean): Promise<BreakVerdict> {
    const broken = this.overlayWith(damage, damage.apply());
    const changed = this.stages.ofChangedTests(damage);
    const first = await this.judgeInTurn(changed, broken, async (by, stage) => {
      if (this.seeksProof) await this.tryAsProof(damage, by, stage, broken);
    });
    if (first.is !== 'survived' || !seeksGap) return first;
    const nearby = await this.stages.ofNearbyTests(damage, this.breaks);
    const survives = async (text: string): Promise<boolean> =>
      (await this.judgeInTurn([...changed, ...nearby], this.overlayWith(damage, text))).is === 'survived';
    if (damage.mayBeEquivalent && !(damage.withTrap && (await survives(damage.withTrap())))) return { is: 'silent' };
    const second = await this.judgeInTurn(nearby, broken);
    if (second.is !== 'survived') return second;
    const passed = [...first.passed, ...second.passed];
    const isLeftOut = damage.withBuildError && (await survives(damage.withBuildError()));
    return isLeftOut || passed.length === 0 ? { is: 'silent' } : { is: 'survived', passed };
  }

  private overlayWith({ file }: Break, text: string): Overlay {
    const state = this.unbroken.get(file);
    return new Map(this.unbroken).set(file, state && { ...state, data: Buffer.from(text) });
  }

  /** Stops at the first stage whose tests do not all pass. */
  private async judgeInTurn(
    stages: Stage[],
    overlay: Overlay,
    onCatch?: (by: RanTest[], stage: Stage) => Promise<void>,
  ): Promise<BreakVerdict> {
    const passed: RanTest[] = [];
    for (const stage of stages) {
      const verdict = await this.judge(stage, overlay);
      if (verdict?.is === 'caught') await onCatch?.(verdict.by, stage);
      if (verdict && verdict.is !== 'survived') return verdict;
      passed.push(...(verdict?.passed ?? []));
    }
    return { is: 'survived', passed };
  }

  /** `undefined` where none of the stage's tests passes on the unbroken code. */
  private async judge(stage: Stage, overlay: Overlay): Promise<BreakVerdict | undefined> {
    const isUsable = (): boolean => !stage.control || judgeBreak(stage.control, stage.control).is === 'survived';
    if (!isUsable()) return undefined;
    let broken = await this.run(stage, overlay);
    if (!stage.control && isGreen(broken)) return broken.tests.size > 0 ? judgeBreak(broken, broken) : undefined;
    if (!stage.control) {
      stage.control = await this.run(stage, this.unbroken);
      // Only now is it known how long these tests take.
      if (isUsable() && !stage.only && broken.trouble?.kind === 'hang') broken = await this.run(stage, overlay);
    }
    return isUsable() ? judgeBreak(broken, stage.control) : undefined;
  }

  /** As with the old code, a test must fail twice and pass twice. */
  private async tryAsProof(damage: Break, failed: RanTest[], { job }: Stage, overlay: Overlay): Promise<void> {
    const wanted = new Set(this.request.unproven.map(keyOf));
    const only = failed.filter(
      (test) =>
        wanted.has(keyOf(test)) &&
        provesByBreak(damage, test, this.experiment.setting.sources.after.assertsNothing(test)),
    );
    if (only.length === 0) return;
    const broken = await this.run({ job, only }, overlay);
    const whole = await this.run({ job, only }, this.unbroken);
    for (const key of only.map(keyOf)) {
      const holds = broken.tests.get(key)?.result === 'failed' && whole.tests.get(key)?.result === 'passed';
      if (holds) this.catches.set(key, describe(damage));
    }
  }

  private async run({ job, only, control }: Stage, overlay: Overlay): Promise<RunResult> {
    const deadline = (this.endsAt - performance.now()) / 1000;
    if (deadline <= 0) throw new OutOfTime();
    const isBroken = overlay !== this.unbroken;
    // The first failure may be an old one, or not that of a test which can prove the change.
    const stopsAtFailure = isBroken && !this.seeksProof && control !== undefined && isGreen(control);
    const patience = isBroken ? 'break' : undefined;
    const result = await this.experiment.run(job, {
      overlay,
      tests: 'after',
      only,
      stopsAtFailure,
      patience,
      deadline,
    });
    if (result.trouble?.kind === 'hang' && performance.now() >= this.endsAt) throw new OutOfTime();
    return result;
  }
}

/** Breaks the changed code, a piece at a time, and lists what no test notices. */
export async function findGaps(experiment: Experiment, request: GapRequest): Promise<GapResults> {
  const { change, session } = experiment.setting;
  const source = changedSource(change, request.config);
  const breaks = (await planBreaks(source))
    .filter(({ file }) => !isRarelyTested(file) && request.results.some(({ job }) => canTest(job, file)))
    .filter(({ onlyProves }) => !onlyProves || request.unproven.length > 0)
    .filter(({ isInNewFunction }) => isInNewFunction || !request.onlyNewFunctions);
  const search = new Search(experiment, request, breaks);
  const counts = { tried: 0, caught: 0, untried: 0 };
  const found = new Map<string, { damage: Break; gap: Gap }>();
  if (breaks.length > 0) session.say('Breaking the changed code, to see what the tests notice');
  const progress = breaks.length > 0 ? request.startProgress?.(breaks.length) : undefined;
  try {
    for (const damage of breaks) {
      // A function has one gap at most. Its other breaks are of use only as a proof.
      const seeksGap = !found.has(damage.unit) && !damage.onlyProves;
      try {
        const verdict = seeksGap || search.seeksProof ? await search.attempt(damage, seeksGap) : undefined;
        if (verdict) counts.tried++;
        if (verdict?.is === 'caught') counts.caught++;
        if (verdict?.is === 'survived' && seeksGap) {
          const text = source.find(({ path }) => path === damage.file)?.after ?? '';
          found.set(damage.unit, { damage, gap: toGap(damage, countTests(verdict.passed), text) });
        }
      } catch (error) {
        if (!(error instanceof OutOfTime)) throw error;
        counts.untried++;
      }
      progress?.advance();
    }
  } finally {
    progress?.stop();
  }
  const gaps = [...found.values()].sort((a, b) => b.damage.sureness - a.damage.sureness).map(({ gap }) => gap);
  return { gaps, breaks: counts, catches: search.catches };
}

/** Counts each test once. A run of a whole package repeats the changed tests, but names no files. */
function countTests(tests: RanTest[]): number {
  const located = tests.filter(({ file }) => file);
  const names = new Set(located.map(({ name }) => name));
  return new Set([...located, ...tests.filter(({ name }) => !names.has(name))].map(keyOf)).size;
}
