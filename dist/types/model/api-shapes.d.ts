import type { Actor, Comment, Issue } from './issue.js';
import type { ChangedFile, Commit, PullRequest } from './pull-request.js';
export type JsonObject = Record<string, unknown>;
export declare function isObject(value: unknown): value is JsonObject;
export declare const objectOr: (value: unknown) => JsonObject;
export declare const stringOr: (value: unknown) => string | undefined;
export declare const numberOr: (value: unknown) => number | undefined;
export declare function toActor(value: unknown): Actor;
/** Takes an issue in API shape, or a webhook payload that holds one. */
export declare function toIssue(value: unknown): Issue;
export declare function toComment(value: unknown): Comment;
export declare function toChangedFile(value: unknown): ChangedFile;
export declare function toCommit(value: unknown): Commit;
/** Takes a pull request in API shape with its `files`, or a webhook payload that holds one. */
export declare function toPullRequest(value: unknown): PullRequest;
