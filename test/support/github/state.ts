export const APP = { id: 4242, slug: 'proofgate' };

export function user(login) {
  return { login, id: 1, type: login.endsWith('[bot]') ? 'Bot' : 'User' };
}

const ACTIONS = { id: 15368, slug: 'github-actions' };

export const appOf = ({ login }) => (login === `${APP.slug}[bot]` ? APP : ACTIONS);

/** One repository's data. Rows are kept in the shape that the API returns. */
export class Repo {
  issues = new Map();
  comments = [];
  reviewComments = [];
  pulls = new Map();
  checkRuns = [];
  statuses = [];
  /** `base...head` to the files that differ. */
  comparisons = {};
  reactions = [];
  labelEvents = [];
  workflowRuns = [];
  /** Ref to path to content. The default branch is `main`. */
  files = { main: {} };
  /** Login to `admin`, `write` or `read`. */
  permissions = {};
  /** Issue number to its sub-issues, and to its blockers. Each is a number, or `[repo, number]` for one elsewhere. */
  subIssues = new Map();
  blockedBy = new Map();
  /** Issue number to the status that it answers with, for deleted issues. */
  gone = new Map();
  installationId = 1;
  hasIssues = true;
  isPrivate = false;
  #lastNumber = 0;

  constructor(github, fullName) {
    this.github = github;
    this.id = github.nextId();
    this.fullName = fullName;
  }

  get owner() {
    return this.fullName.split('/')[0];
  }

  get name() {
    return this.fullName.split('/')[1];
  }

  get webUrl() {
    return `${this.github.origin}/${this.fullName}`;
  }

  /** The `repository` of a webhook payload. */
  toJSON() {
    const { id, name, fullName, webUrl } = this;
    return { id, name, full_name: fullName, owner: user(this.owner), default_branch: 'main', html_url: webUrl };
  }

  addIssue({ author = 'reporter', labels = [], ...fields }) {
    const number = fields.number ?? this.#lastNumber + 1;
    this.#lastNumber = Math.max(number, this.#lastNumber);
    const now = new Date().toISOString();
    const issue = {
      id: this.github.nextId(),
      number,
      body: null,
      state: 'open',
      state_reason: null,
      locked: false,
      comments: 0,
      user: user(author),
      labels: labels.map((name) => ({ name })),
      created_at: now,
      updated_at: now,
      html_url: `${this.webUrl}/issues/${number}`,
      ...fields,
    };
    this.issues.set(number, issue);
    return issue;
  }

  addComment(number, author, body, fields = {}) {
    const id = this.github.nextId();
    const issue = this.issues.get(number);
    const comment = {
      id,
      body,
      user: user(author),
      issue_number: number,
      issue_url: `${this.github.url}/repos/${this.fullName}/issues/${number}`,
      html_url: `${issue.html_url}#issuecomment-${id}`,
      created_at: new Date().toISOString(),
      ...fields,
    };
    this.comments.push(comment);
    issue.comments++;
    return comment;
  }

  /** As anyone with write access can. The comment keeps its author. */
  editComment(comment, body) {
    return Object.assign(comment, { body, updated_at: new Date(Date.now() + 1000).toISOString() });
  }

  deleteComment(comment) {
    this.comments.splice(this.comments.indexOf(comment), 1);
    this.issues.get(comment.issue_number).comments--;
  }

  addReviewComment(number, author, body, fields = {}) {
    const id = this.github.nextId();
    const html_url = `${this.webUrl}/pull/${number}#discussion_r${id}`;
    const created_at = new Date().toISOString();
    const comment = {
      id,
      number,
      body,
      user: user(author),
      path: 'src/a.ts',
      line: 3,
      html_url,
      created_at,
      ...fields,
    };
    this.reviewComments.push(comment);
    return comment;
  }

  /** `files` are in API shape; `status` and the line counts default to a small edit. */
  addPull({ files = [], sha = this.github.nextSha(), fork = false, ...fields }) {
    const issue = this.addIssue({ author: 'contributor', ...fields, pull_request: {} });
    const head = { sha, ref: `branch-${issue.number}`, repo: { full_name: fork ? 'fork/app' : this.fullName } };
    const pull = { issue, head, base: { ref: 'main', sha: 'base' }, commits: [sha], reviews: [], files };
    this.pulls.set(issue.number, pull);
    return pull;
  }

  /** Adds a commit to a pull request and returns the sha that it had before. */
  push(pull, files) {
    const before = pull.head.sha;
    pull.head = { ...pull.head, sha: this.github.nextSha() };
    pull.commits.push(pull.head.sha);
    pull.files = files;
    return before;
  }

  /** Unless told otherwise, it joins the first suite that its App has on the commit. */
  addCheckRun({ app = ACTIONS, ...fields }) {
    const sibling = this.checkRuns.find((run) => run.app.slug === app.slug && run.head_sha === fields.head_sha);
    const check_suite = sibling?.check_suite ?? { id: this.github.nextId() };
    const defaults = { id: this.github.nextId(), status: 'completed', output: {}, annotations: [], check_suite };
    const run = { ...defaults, app, ...fields };
    run.html_url = `${this.webUrl}/runs/${run.id}`;
    this.checkRuns.push(run);
    return run;
  }

  /** A workflow run, in a suite of its own. `jobs` maps each job's name to its conclusion, or to `running`. */
  addWorkflowRun(name, sha, jobs, fields = {}) {
    const workflow_id = this.workflowRuns.find((run) => run.name === name)?.workflow_id ?? this.github.nextId();
    const ids = { id: this.github.nextId(), workflow_id, check_suite_id: this.github.nextId() };
    const run = { ...ids, name, head_sha: sha, event: 'pull_request', run_attempt: 1, ...fields };
    this.workflowRuns.push(run);
    for (const [job, conclusion] of Object.entries(jobs)) this.#addJob(run, job, conclusion);
    return run;
  }

  /** The jobs of the run's latest attempt. */
  jobsOf(run) {
    const all = this.checkRuns.filter(({ details_url }) => details_url?.includes(`/runs/${run.id}/job/`));
    return [...new Map(all.map((job) => [job.name, job])).values()];
  }

  /** Gives the job's check run. The workflow run ends with its last job. */
  setJob(run, name, conclusion) {
    const stateOf = (end) =>
      end === 'running' ? { status: 'in_progress', conclusion: null } : { status: 'completed', conclusion: end };
    const jobs = this.jobsOf(run);
    const job = Object.assign(
      jobs.find((each) => each.name === name),
      stateOf(conclusion),
    );
    const ends = jobs.map((each) => each.conclusion ?? 'running');
    Object.assign(run, stateOf(['running', 'failure', 'cancelled'].find((end) => ends.includes(end)) ?? 'success'));
    return job;
  }

  /** A re-run keeps the run's id and suite, and gives each job a new check run. */
  rerun(run) {
    for (const { name } of this.jobsOf(run)) this.#addJob(run, name, 'running');
    Object.assign(run, { status: 'queued', conclusion: null, run_attempt: (run.run_attempt ?? 1) + 1 });
  }

  #addJob(run, name, conclusion) {
    const details_url = `${this.webUrl}/actions/runs/${run.id}/job/${this.github.nextId()}`;
    this.addCheckRun({ name, head_sha: run.head_sha, check_suite: { id: run.check_suite_id }, details_url });
    this.setJob(run, name, conclusion);
  }

  addStatus(sha, context, state, fields = {}) {
    const status = { id: this.github.nextId(), sha, context, state, created_at: new Date().toISOString(), ...fields };
    this.statuses.push(status);
    return status;
  }

  /** What `proofgate/verdict` shows on a commit. */
  statusOn(sha) {
    return this.statuses.findLast((status) => status.sha === sha && status.context === 'proofgate/verdict');
  }

  /** The check runs that hold a verdict on a commit, oldest first. */
  verdictsOn(sha) {
    return this.checkRuns.filter((run) => run.head_sha === sha && run.external_id?.startsWith('proofgate:'));
  }

  /** The issues, in any repository, that list this one under `relation`. */
  #listing(relation, number) {
    const isThis = (repo) => (link) => (link === number && repo === this) || (link[0] === this && link[1] === number);
    return [...this.github.repos.values()].flatMap((repo) =>
      [...repo[relation]].filter(([, links]) => links.some(isThis(repo))).map(([owner]) => [repo, owner]),
    );
  }

  linkJson(link) {
    const [repo, number] = Array.isArray(link) ? link : [this, link];
    return { ...repo.issueJson(repo.issues.get(number)), repository: { private: repo.isPrivate } };
  }

  issueJson(issue) {
    const parts = (this.subIssues.get(issue.number) ?? []).map((link) => this.linkJson(link));
    const [parent] = this.#listing('subIssues', issue.number);
    const repositoryUrl = `${this.github.url}/repos/${this.fullName}`;
    return {
      repository_url: repositoryUrl,
      ...issue,
      sub_issues_summary: { total: parts.length, completed: parts.filter(({ state }) => state === 'closed').length },
      issue_dependencies_summary: {
        total_blocked_by: this.blockedBy.get(issue.number)?.length ?? 0,
        total_blocking: this.blocking(issue.number).length,
      },
      parent_issue_url: parent && `${this.github.url}/repos/${parent[0].fullName}/issues/${parent[1]}`,
    };
  }

  pullJson({ issue, head, base, commits, files }) {
    return { ...issue, pull_request: undefined, head, base, commits: commits.length, changed_files: files.length };
  }

  blocking(number) {
    return this.#listing('blockedBy', number);
  }

  commentsOn(number) {
    return this.comments.filter((comment) => comment.issue_number === number);
  }

  labelsOn(number) {
    return this.issues.get(number).labels.map(({ name }) => name);
  }

  /** The payload of an `issues` or `issue_comment` webhook. */
  issueEvent(action, number, extra = {}) {
    const issue = this.issueJson(this.issues.get(number));
    const sender = extra.comment?.user ?? issue.user;
    return { action, issue, repository: this.toJSON(), installation: { id: this.installationId }, sender, ...extra };
  }

  event(fields) {
    return { repository: this.toJSON(), installation: { id: this.installationId }, ...fields };
  }

  pullEvent(action, pull, extra = {}) {
    const { number, user: sender } = pull.issue;
    return this.event({ action, number, pull_request: this.pullJson(pull), sender, ...extra });
  }

  /** The payload of a `check_run`, `check_suite` or `workflow_run` webhook, which names no fork's pull request. */
  ciEvent(name, subject, action = subject.status === 'completed' ? 'completed' : 'created') {
    const pull_requests = [...this.pulls.values()]
      .filter(({ head }) => head.sha === subject.head_sha && head.repo.full_name === this.fullName)
      .map(({ issue, head, base }) => ({ number: issue.number, head, base: { ...base, repo: { id: this.id } } }));
    return this.event({ action, [name]: { ...subject, pull_requests } });
  }
}
