/** Which tests a sentence speaks of. */
export interface TestScope {
    /** `command` is what a plain `npm test` runs, which need not be every kind of test. */
    extent: 'all' | 'command' | 'new' | 'old' | 'some';
    /** For `some`: the words of each group that it names. "Unit and browser tests" are two groups. */
    groups: string[][];
}
/**
 * @example
 * testScope('The unit tests pass') // { extent: 'some', groups: [['unit']] }
 */
export declare function testScope(claim: string, command: string | undefined): TestScope;
/** Whether the name, of a check or a test, says that it is among the groups. */
export declare function isNamedIn({ groups }: TestScope, name: string): boolean;
/** Whether the check's name leaves out no kind of test, as `test (linux)` and unlike `e2e-tests`. */
export declare function runsEveryKind(name: string): boolean;
