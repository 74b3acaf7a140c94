import type { Config } from '../../config/schema.js';
import { listAnnotationMessages, type StoredCheckRun } from '../../github/checks.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import type { ProofOutcome } from '../../model/proof.js';
import { clip } from '../../text/text.js';
import type { CommitChecks } from '../live/checks.js';
import { isVerdict } from '../live/gate.js';
import { handsOver, mayHandOver } from './jobs.js';
import { unpackEvidence } from './pack.js';
import type { HandedEvidence } from './schema.js';

export interface Received {
  evidence?: HandedEvidence;
  notes: string[];
}

const MAX_JOBS_READ = 20;
/** Where several jobs each ran a proof, the first of these speaks for all. */
const MOST_TELLING: ProofOutcome[] = ['fails', 'proven', 'passes-without-change', 'inconclusive', 'no-tests'];

/** The newest run of each job that may have left evidence. Only Actions' own check runs are a job's. */
function candidates({ runs = [] }: CommitChecks, config: Config): StoredCheckRun[] {
  const jobs = runs
    .filter((run) => (run.app ?? 'github-actions') === 'github-actions' && !isVerdict(run))
    .filter(({ name, outcome }) => outcome !== 'skipped' && mayHandOver(name, config))
    .filter((run) => run.annotationCount > 0 || handsOver(run.name, config));
  return jobs.filter((run) => run === jobs.find(({ name }) => name === run.name)).slice(0, MAX_JOBS_READ);
}

async function readJob(repo: Repository, sha: string, job: StoredCheckRun, config: Config): Promise<Received> {
  if (job.outcome === 'running') return { notes: [] };
  const read = job.annotationCount > 0 ? await ifPermitted(unlessGone(listAnnotationMessages(repo, job.id))) : [];
  const evidence = unpackEvidence(sha, read ?? []);
  const theJob = `The job \`${clip(job.name.replaceAll('`', "'"), 100)}\``;
  if (evidence === 'unreadable')
    return { notes: [`${theJob} left evidence that is damaged, or is for another commit, so it was not used.`] };
  if (!evidence)
    return { notes: handsOver(job.name, config) ? [`${theJob} ended without leaving its evidence. See its log.`] : [] };
  return {
    evidence,
    notes: evidence.isPartial ? [`${theJob} had more evidence than it could hand over. The rest is unchecked.`] : [],
  };
}

function combine(all: HandedEvidence[]): HandedEvidence {
  const proofs = all.flatMap(({ proof }) => proof ?? []);
  const reviews = all.flatMap((each) => each.reviews ?? []);
  const commands = all.flatMap((each) => each.commands ?? []);
  return {
    proof: MOST_TELLING.flatMap((wanted) => proofs.filter(({ outcome }) => outcome === wanted))[0],
    commands: [
      ...commands.filter(({ exitCode }) => exitCode !== 0),
      ...commands.filter(({ exitCode }) => exitCode === 0),
    ],
    reports: all.flatMap(({ reports }) => reports ?? []),
    baseline: all.flatMap(({ baseline }) => baseline ?? []),
    workspace: all.find(({ reports }) => reports?.length)?.workspace,
    testedLines: new Map(all.flatMap(({ testedLines }) => [...(testedLines ?? [])])),
    reviews: reviews[0] && {
      findings: reviews.flatMap(({ findings }) => findings),
      reviewers: reviews.flatMap(({ reviewers }) => reviewers),
    },
  };
}

/** What jobs on the commit have handed over. A job that a merge queue does not repeat counts from the pull request. */
export async function receiveEvidence(
  repo: Repository,
  { ci, headCi }: { ci: CommitChecks; headCi?: CommitChecks },
  config: Config,
): Promise<Received> {
  const own = candidates(ci, config);
  const ofHead = headCi ? candidates(headCi, config).filter(({ name }) => own.every((job) => job.name !== name)) : [];
  const read = await Promise.all([
    ...own.map((job) => readJob(repo, ci.sha, job, config)),
    ...ofHead.map((job) => readJob(repo, headCi?.sha ?? '', job, config)),
  ]);
  const all = read.flatMap(({ evidence }) => evidence ?? []);
  return { evidence: all.length > 0 ? combine(all) : undefined, notes: read.flatMap(({ notes }) => notes) };
}
