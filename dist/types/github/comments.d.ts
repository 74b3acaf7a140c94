import type { Comment } from '../model/issue.js';
import { type Repository } from './repository.js';
export declare function listComments({ api, slug }: Repository, number: number): Promise<Comment[]>;
export declare function getComment({ api, slug }: Repository, id: number): Promise<Comment | undefined>;
/** The comments that Proofgate wrote and that bear this marker, oldest first. */
export declare function ownComments(repo: Repository, comments: Comment[], marker: string): Promise<Comment[]>;
/** `body` must bear `marker`, by which the comment is found again when the answer is lost. */
export declare function createComment(repo: Repository, number: number, marker: string, body: string): Promise<Comment>;
export interface StickyComment {
    number: number;
    marker: string;
    body: string;
    /** From `ownComments`. */
    existing: Comment[];
    /** No other run can be at work on this issue, so there is no race to clean up after. */
    exclusive?: boolean;
}
/** Leaves exactly one comment with this marker and body, and writes nothing if that is so already. */
export declare function keepStickyComment(repo: Repository, sticky: StickyComment): Promise<void>;
