import type { Config } from '../../config/schema.js';
import { type Issue } from '../../model/issue.js';
import type { CommentReason, IssueResult } from '../../model/issue-result.js';
type Judged = Pick<IssueResult, 'kind' | 'state' | 'score' | 'threshold' | 'question' | 'workItem' | 'similar' | 'setBy'>;
export declare function isSkipped({ author, labels }: Issue, { issues }: Config): boolean;
/** Why the gate would comment, unasked. Without a reason, the label is enough. */
export declare function commentReason(result: Judged, config: Config): CommentReason | undefined;
export {};
