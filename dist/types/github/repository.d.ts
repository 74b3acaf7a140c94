import type { Octokit } from '@octokit/rest';
import type { Comment } from '../model/issue.js';
/** What every Octokit has, be it Probot's, the toolkit's or the plain one. */
export type GitHubApi = Pick<Octokit, 'rest' | 'paginate' | 'request' | 'hook'>;
export interface Repository {
    api: GitHubApi;
    /** Spread into requests. */
    slug: {
        owner: string;
        repo: string;
    };
    /** Whether Proofgate itself wrote this comment or issue. A marker alone proves nothing: anyone can paste one. */
    isOwn(written: Pick<Comment, 'author' | 'appId'>): boolean | Promise<boolean>;
}
export declare function fullName({ slug }: Pick<Repository, 'slug'>): string;
export declare const PAGE_SIZE = 100;
