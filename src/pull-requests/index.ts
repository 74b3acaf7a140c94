export { judgePullRequest } from './rules/judge.js';
export { listRequirements } from './rules/requirements/list.js';
export { pullRequestTemplatesAt } from './templates/from-git.js';
export { queueJudge } from './queue-judge.js';
