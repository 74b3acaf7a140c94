export interface ConventionalTitle {
    /** Lower case, with common spellings such as `feature` and `bugfix` folded into `feat` and `fix`. */
    type: string;
    scope?: string;
    breaking: boolean;
    subject: string;
}
/**
 * @example
 * parseConventionalTitle('feat(api)!: drop v1') // { type: 'feat', scope: 'api', breaking: true, subject: 'drop v1' }
 */
export declare function parseConventionalTitle(title: string): ConventionalTitle | undefined;
/** A pull request's title may have tags before its type, or be the one that GitHub gives to a revert. */
export declare function parsePullRequestTitle(title: string): ConventionalTitle | undefined;
