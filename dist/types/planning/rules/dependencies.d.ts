/** The issues of this repository that a body says it depends on. Code, quotes and HTML comments do not count. */
export declare function declaredBlockers(body: string, fullName?: string): number[];
/** The issues that a body tracks in a task list, as in `- [ ] #12`. */
export declare function trackedIssues(body: string, fullName?: string): number[];
