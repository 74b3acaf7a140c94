import type { PullRequestResult } from '../../model/pull-request-result.js';
export declare function releaseText(title: string, number: number | undefined, archetype: string, breaking: boolean): PullRequestResult['release'];
