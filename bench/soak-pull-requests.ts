import { CLAIMS_GREEN, FIX, SOURCE_FILES } from '../test/support/samples.js';

const UNTESTED = { ...FIX, files: SOURCE_FILES };
/** New pull requests get most of the attention. */
const RECENT = 8;

/** One repository's pull requests, pushes, checks and waivers, and the verdict that each must end with. */
export class PullRequestTraffic {
  /** `{ pull, isTested, isWaived, ci }`. `ci` is the workflow run on the head of a tested one. */
  all = [];

  constructor(repo, random) {
    Object.assign(this, { repo, random });
  }

  /** Changes the repository, and gives the way to tell an App. */
  next(at) {
    const [name, payload] = this.#change();
    const sent = structuredClone(payload);
    return (app) => app.send(name, sent, `soak-${at}`);
  }

  #change() {
    const { repo, random } = this;
    const roll = random();
    const recent = this.all.slice(-RECENT);
    const one = recent[Math.floor(random() * recent.length)];
    if (roll < 0.25 || !one) {
      const isTested = random() < 0.6;
      const added = { pull: repo.addPull(isTested ? CLAIMS_GREEN : UNTESTED), isTested };
      this.all.push(this.#startCi(added));
      return ['pull_request', repo.pullEvent('opened', added.pull)];
    }
    const { pull } = one;
    if (roll < 0.45) {
      const before = repo.push(pull, pull.files);
      this.#startCi(one);
      return ['pull_request', repo.pullEvent('synchronize', pull, { before })];
    }
    if (one.isTested) return ['check_run', repo.ciEvent('check_run', this.#moveCi(one))];
    one.isWaived = true;
    const comment = repo.addComment(pull.issue.number, 'maintainer', '/waive regression-test needs real hardware');
    return ['issue_comment', repo.issueEvent('created', pull.issue.number, { comment })];
  }

  #startCi(one) {
    if (one.isTested) one.ci = this.repo.addWorkflowRun('CI', one.pull.head.sha, { test: 'running' });
    return one;
  }

  /** Ends the tests if they are running, and otherwise runs them again. */
  #moveCi({ ci }) {
    if (ci.status !== 'completed') return this.repo.setJob(ci, 'test', this.random() < 0.7 ? 'success' : 'failure');
    this.repo.rerun(ci);
    return this.repo.jobsOf(ci)[0];
  }

  /** `[what, surplus]`: -1 for a wrong verdict or an older commit left in progress, and 1 for a doubled write. */
  surpluses() {
    return this.all.flatMap(({ pull, isTested, isWaived, ci }) => {
      const wanted = isTested ? (ci.conclusion ?? 'in_progress') : isWaived ? 'success' : 'failure';
      return pull.commits.flatMap((sha) => {
        const runs = this.repo.verdictsOn(sha);
        const shown = runs.at(-1)?.conclusion ?? runs.at(-1)?.status;
        const isRight = sha === pull.head.sha ? shown === wanted : shown !== 'in_progress';
        const writes = new Set(runs.map((run) => run.external_id));
        const abandoned = runs.slice(0, -1).filter(({ status }) => status !== 'completed');
        const place = `#${pull.issue.number} at ${sha === pull.head.sha ? `its head, which should show ${wanted}` : 'an older commit'}`;
        return [
          [`the verdict on ${place} (it shows ${shown})`, isRight ? 0 : -1],
          [`a check run on ${place}`, runs.length - writes.size + abandoned.length],
        ];
      });
    });
  }
}
