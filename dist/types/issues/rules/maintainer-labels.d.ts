import type { IssueState } from '../../model/issue-result.js';
export interface Ruling {
    state: IssueState;
    label: string;
}
/** What a maintainer has said of the issue with one of the project's own labels. */
export declare function rulingIn(labels: readonly string[]): Ruling | undefined;
