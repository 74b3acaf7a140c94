export declare const hasVersionNumber: (text: string) => boolean;
/** True for a label such as "Node.js version", and false for "Version and platform". */
export declare function asksOnlyForPlatform(label: string): boolean;
export declare const namesUnreleasedBuild: (text: string) => boolean;
/** Whether it names a branch or a nightly build. A commit does not count, since a release may print its commit too. */
export declare const isAheadOfReleases: (text: string) => boolean;
/** The version numbers in a text, without those of operating systems, browsers and runtimes. */
export declare function versionsIn(text: string): string[];
/** Compares as far as both go, so "3" is not older than "3.2". */
export declare function isOlder(version: string, than: string): boolean;
