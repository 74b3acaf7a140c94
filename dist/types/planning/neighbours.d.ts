import type { Config } from '../config/schema.js';
import type { Repository } from '../github/repository.js';
import type { NumberedIssue } from '../model/issue.js';
interface Neighbour {
    number: number;
    /** `owner/repo`, where it is in another repository. */
    elsewhere?: string;
}
/** An issue's dependants and parent in its own repository. */
export declare function neighboursAtHome(repo: Repository, issue: NumberedIssue, { planning }: Config): Promise<number[]>;
/** Those in other repositories, whose own configs say whether it matters. */
export declare function neighboursElsewhere(repo: Repository, number: number): Promise<Required<Neighbour>[]>;
export declare function dependantsOfPullRequest(repo: Repository, number: number, { planning }: Config): Promise<number[]>;
export {};
