/** How a language's tests assert. The patterns are tried on code whose strings and comments are blanked out. */
export interface Assertions {
  /** Where an assertion begins. */
  opens: RegExp;
  /** Fails the test outright, so the `if` before it is the check. */
  fails?: RegExp;
}
