export { queueJudge } from './queue-judge.js';
export { judgePullRequest } from './rules/judge.js';
export { listRequirements } from './rules/requirements/list.js';
export { pullRequestTemplatesAt } from './templates/from-clone.js';
