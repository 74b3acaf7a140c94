import { type Wording } from '../../../text/wordings.js';
import type { Case } from '../case.js';
/** What agents, and people who say that they used one, leave in a description or a commit's message. */
export declare const SIGNS: Wording[];
/** Where the pull request shows that a coding agent worked on it, as a clause. */
export declare function agentSign(subject: Case): string | undefined;
