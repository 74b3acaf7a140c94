/** Whether two versions of squashed code differ only in numbers, one of which is a tolerance or a limit that gives way. */
export declare function widensTolerance(oldCode: string, newCode: string): boolean;
