/** How much an assertion demands, from least to most. */
export declare const STRICTNESS: {
    /** `expect(true).toBe(true)` */
    readonly alwaysTrue: 0;
    /** `toBeDefined()`, `assertNotEqual(a, b)` */
    readonly presence: 1;
    /** `assert cart.is_open` */
    readonly holds: 2;
    /** `total > 100` */
    readonly bound: 3;
    /** `toContain('a')`, `approx(1.5)` */
    readonly partial: 4;
    /** `toBe(1299)` */
    readonly exact: 5;
};
/** What an assertion demands, and of what. */
export interface Demand {
    strictness: number;
    /** The expressions that it compares. Frameworks differ on which comes first. */
    operands: string[];
    /** A project's own assertion, which may be as strict as any. */
    isCustom?: boolean;
}
export declare const isLiteral: (code: string) => boolean;
/** The operand that stands for the error in a check such as `toThrow()`. */
export declare const THROWN = "<thrown>";
export declare const strictest: (checks: Demand[]) => Demand;
/** The check that two values are equal. */
export declare function equality(operands: string[]): Demand;
/** The check that a value is there, or differs from another. For a literal, that is always true. */
export declare function presence(operands: string[]): Demand;
/** What an expression is the size of, if it is one: `len(rows)`, `rows.length`. */
export declare function measuredBy(code: string): string | undefined;
/** The check that a value is above or below another. "More than none" only asks that something is there. */
export declare function bound(operands: string[], operator: string): Demand;
