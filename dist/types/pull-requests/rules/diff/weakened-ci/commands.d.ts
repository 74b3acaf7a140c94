export type CheckKind = 'test' | 'lint';
/** Whether a line runs tests or a linter. */
export declare function checkOn(line: string): CheckKind | undefined;
/** Whether a line runs anything that could be a check, under whatever name. */
export declare const doesWork: (line: string) => boolean;
