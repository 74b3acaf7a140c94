import type { CriterionId } from '../../../../model/issue-result.js';
import type { SectionRole } from '../../../../model/section-roles.js';
import type { Cue } from '../cues.js';
import type { Facts } from '../facts.js';
import { type WeighedSentence } from '../reading.js';
export interface Earned {
    /** On the scale of the criterion's default weight. */
    points: number;
    evidence: string;
}
/** A function may give no hint, for an issue that has the information in a form that earns no points. */
export type Hint = string | ((facts: Facts) => string | undefined);
export interface Criterion {
    id: CriterionId;
    hint: string;
    /**
     * The hint for a bug. If there is none, the criterion is about planning, and plain bug reports get no hint for
     * it.
     */
    bugHint?: Hint;
    /** The hint once it has some points, since asking for what is already there would annoy. */
    more?: Hint;
    /** Each way in which the issue earns points; the best counts, and among equals the first. */
    judge(facts: Facts): (Earned | undefined | false)[];
}
export declare function earned(points: number, evidence: string | {
    text: string;
} | undefined): Earned | undefined;
export declare function mostSubstantial(statements: readonly WeighedSentence[]): WeighedSentence | undefined;
/** A section earns all five points with a real sentence, and fewer with a few words. */
export declare function section({ reading }: Facts, role: SectionRole): Earned | undefined;
/** Plain prose earns `points` with one sentence, and more where it is concrete or there are several. */
export declare function passage({ reading }: Facts, cue: Cue, points?: number): Earned | undefined;
export declare function withBoth({ reading }: Facts, cue: Cue, other: Cue): WeighedSentence | undefined;
