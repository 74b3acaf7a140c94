import type { Finding } from '../../model/finding.js';
import type { IssueName } from '../../model/issue.js';
export declare const spellIssue: (name: IssueName) => string;
export declare function issueList(names: readonly IssueName[], most?: number): string;
export declare function chainText(chain: readonly number[]): string;
export declare function cycleFinding(chain: number[]): Finding;
export declare function missingFinding(number: number, blocker: number): Finding;
export declare function closesBlockedFinding(number: number, blockers: IssueName[]): Finding;
