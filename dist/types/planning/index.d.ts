export { openBlockers } from './blockers.js';
export { checkCompletion } from './completion.js';
export { dependantsOfPullRequest, neighboursAtHome } from './neighbours.js';
export { renderNotes, renderReply } from './render/notes.js';
export { flowFor, stageInAnyFlow, stageOf, stageToApprove, statusLabel, statusLabels, unmetGates, } from './rules/flow.js';
export { closesBlockedFinding } from './rules/problems.js';
export { releaseText } from './rules/release.js';
export { loadStageFacts, replyMarker, type StageReply, stageReplies } from './stage-facts.js';
export { type PlanningStatus, planningStatus } from './status.js';
