export const APP = { id: 4242, slug: 'proofgate' };

export function user(login) {
  return { login, id: 1, type: login.endsWith('[bot]') ? 'Bot' : 'User' };
}

/** One repository's data. Rows are kept in the shape that the API returns. */
export class Repo {
  issues = new Map();
  comments = [];
  pulls = new Map();
  checkRuns = [];
  reactions = [];
  labelEvents = [];
  workflowRuns = [];
  /** Ref to path to content. The default branch is `main`. */
  files = { main: {} };
  /** Login to `admin`, `write` or `read`. */
  permissions = {};
  /** Issue number to the numbers of its sub-issues, and of its blockers. */
  subIssues = new Map();
  blockedBy = new Map();
  /** Issue number to the status that it answers with, for deleted issues. */
  gone = new Map();
  installationId = 1;
  hasIssues = true;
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

  addCheckRun(fields) {
    const run = { id: this.github.nextId(), status: 'completed', output: {}, annotations: [], ...fields };
    run.app ??= { slug: 'github-actions' };
    this.checkRuns.push(run);
    return run;
  }

  issueJson(issue) {
    const parts = (this.subIssues.get(issue.number) ?? []).map((number) => this.issues.get(number));
    const parent = [...this.subIssues].find(([, numbers]) => numbers.includes(issue.number))?.[0];
    const repositoryUrl = `${this.github.url}/repos/${this.fullName}`;
    return {
      repository_url: repositoryUrl,
      ...issue,
      sub_issues_summary: { total: parts.length, completed: parts.filter(({ state }) => state === 'closed').length },
      issue_dependencies_summary: {
        total_blocked_by: this.blockedBy.get(issue.number)?.length ?? 0,
        total_blocking: this.blocking(issue.number).length,
      },
      parent_issue_url: parent && `${repositoryUrl}/issues/${parent}`,
    };
  }

  pullJson({ issue, head, base, commits, files }) {
    return { ...issue, pull_request: undefined, head, base, commits: commits.length, changed_files: files.length };
  }

  blocking(number) {
    return [...this.blockedBy].filter(([, blockers]) => blockers.includes(number)).map(([blocked]) => blocked);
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

  pullEvent(action, pull, extra = {}) {
    const { number, user: sender } = pull.issue;
    return { action, number, pull_request: this.pullJson(pull), repository: this.toJSON(), sender, ...extra };
  }
}
