import { compareFiles } from '../github/pull-requests.js';
import type { ChangedFile } from '../model/pull-request.js';
import type { Gate } from '../pull-requests/live/gate.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import { type CommitTarget, type LoadedAtCommit, loadCommit } from '../pull-requests/live/load.js';
import type { Standing } from '../pull-requests/live/standing.js';
import { requestSent } from './http.js';
import type { Proved } from './prove.js';
import { evidenceFiles, hasOwnCommit, TEST_MERGE_EVENTS } from './pull-request-event.js';
import type { ActionRun } from './runner.js';

/** GitHub compares no more than this. */
const MAX_COMPARED_FILES = 300;

export interface Decided {
  commit: JudgedCommit;
  standing: Standing;
}

/** Why there is no verdict to give. */
export interface Unjudged {
  reason: 'closed' | 'overtaken';
  loaded: LoadedAtCommit;
  judgeAnyway(): Promise<JudgedCommit>;
}

export type Judge = (gate?: Gate) => Promise<JudgedCommit | Unjudged>;

export const UNJUDGED: Record<Unjudged['reason'], string> = {
  closed: 'The pull request is closed, so it gets no verdict.',
  overtaken:
    'The pull request has a newer commit, and GitHub no longer gives the diff of this one, so it was not judged.',
};

async function diffAt({ repo }: ActionRun, { pullRequest, ci }: LoadedAtCommit): Promise<ChangedFile[] | undefined> {
  const files = await compareFiles(repo, pullRequest.baseSha, ci.sha);
  return files.length > 0 && files.length < MAX_COMPARED_FILES ? files : undefined;
}

function asItWas(loaded: LoadedAtCommit, files: ChangedFile[]): LoadedAtCommit {
  const pullRequest = { ...loaded.pullRequest, headSha: loaded.ci.sha, files, totalFiles: undefined };
  return { ...loaded, pullRequest, isOvertaken: true };
}

const isOvertaken = ({ pullRequest, ci, headCi }: LoadedAtCommit): boolean => !headCi && pullRequest.headSha !== ci.sha;

/** Each call loads the facts and judges them. The pull request's code runs at the first call alone. */
export function judgeOf(run: ActionRun, target: CommitTarget): Judge {
  const { repo, inputs, payload } = run;
  const files = evidenceFiles(run, target);
  const searchHistory = payload.action !== 'opened' && !target.groupSha && !target.previousSha;
  const mayProve = inputs.prove && hasOwnCommit(target) && TEST_MERGE_EVENTS.includes(run.eventName);
  let proved: Proved | undefined;
  let ownDiff: ChangedFile[] | undefined;

  return async function judge(gate = run.gate) {
    const loading = loadCommit(repo, target, gate);
    // Setting up the rules takes as long as a round trip, so it is done while GitHub answers.
    await Promise.race([loading, requestSent()]);
    const [[first, ...others], { judgeCommit }] = await Promise.all([
      loading,
      import('../pull-requests/live/judge-commit.js'),
    ]);
    const isOpen = first.pullRequest.isOpen || target.groupSha !== undefined;
    if (!isOvertaken(first)) ownDiff = first.pullRequest.files;
    if (mayProve && isOpen && !proved) {
      const [{ runProof }, { handOver }] = await Promise.all([import('./prove.js'), import('./hand-over.js')]);
      proved = await runProof(run, first, files);
      handOver(first.ci.sha, proved.facts);
      // That took minutes, in which anything may have changed.
      run.forgetReads();
      return judge(gate);
    }
    const loaded = [...others];
    if (isOpen && isOvertaken(first)) {
      ownDiff ??= (await diffAt(run, first)) ?? (await proved?.diff());
      if (ownDiff) loaded.push(asItWas(first, ownDiff));
    } else if (isOpen) loaded.push(first);
    const options = { files, ran: proved?.facts, gate, configPath: inputs.config, searchHistory };
    if (loaded.length > 0) return judgeCommit(repo, loaded, options);
    return {
      reason: isOpen ? 'overtaken' : 'closed',
      loaded: first,
      judgeAnyway: () => judgeCommit(repo, [first], options),
    };
  };
}
