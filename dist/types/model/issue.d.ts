export interface Actor {
    login: string;
    isBot: boolean;
}
export interface Issue {
    number?: number;
    title: string;
    body: string;
    labels: string[];
    /** The labels that a bot has put on it, where that is known. One may have been taken off since. */
    botLabels?: string[];
    /** GitHub's issue type, such as `Bug`. */
    type?: string;
    author?: Actor;
    /** GitHub shows the author as an owner, a member or a collaborator. */
    byMaintainer?: boolean;
    /** The author's own comments, which count as part of the issue. */
    replies?: string[];
    state?: 'open' | 'closed';
    /** `completed`, `not_planned`, `duplicate` or `reopened`. */
    stateReason?: string;
    locked?: boolean;
    createdAt?: string;
    updatedAt?: string;
    closedAt?: string;
    url?: string;
    commentCount?: number;
    subIssues?: {
        total: number;
        completed: number;
    };
    /** How many of GitHub's own dependencies it has, open or closed. */
    dependencies?: {
        blockedBy: number;
        blocking: number;
    };
    parentUrl?: string;
}
export interface NumberedIssue extends Issue {
    number: number;
}
export interface Comment {
    id: number;
    body: string;
    author: Actor;
    /** The App that it was written through, if any. */
    appId?: number;
    createdAt?: string;
    /** GitHub does not say by whom, and says nothing of a review's edits. */
    edited?: boolean;
    url?: string;
}
/** An issue of the same repository by its number, or one elsewhere in words, such as `acme/api#4`. */
export type IssueName = number | string;
/** Labels compare without regard to case, as they do on GitHub. */
export declare function hasLabel(labels: readonly string[], name: string): boolean;
export declare function isListed(actor: Actor | undefined, logins: readonly string[]): boolean;
