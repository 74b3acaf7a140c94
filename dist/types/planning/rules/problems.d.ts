import type { Finding } from '../../model/finding.js';
export declare function issueList(numbers: readonly number[], most?: number): string;
export declare function chainText(chain: readonly number[]): string;
export declare function cycleFinding(chain: number[]): Finding;
export declare function missingFinding(number: number, blocker: number): Finding;
export declare function closesBlockedFinding(number: number, blockers: number[]): Finding;
