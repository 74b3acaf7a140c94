/** How a language's tests assert. The patterns are tried on code as `bareCode` gives it. */
export interface Assertions {
    /** Where an assertion begins. */
    opens: RegExp;
    /** A matcher that follows its subject, as in `total shouldBe 3`. */
    follows?: RegExp;
    /** Fails the test outright, so the `if` before it is the check. */
    fails?: RegExp;
    /** Opens a handler that would catch a failed assertion. */
    catchesFailure?: RegExp;
    /** Opens a block in which an assertion may fail without failing the test. */
    ignoresFailure?: RegExp;
}
