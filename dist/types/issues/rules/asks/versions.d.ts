export declare const hasVersionNumber: (text: string) => boolean;
/** As "Node.js version" does, and "Version and platform" does not. */
export declare function asksOnlyForPlatform(label: string): boolean;
export declare const namesUnreleasedBuild: (text: string) => boolean;
/** A release may print its commit too, so that alone does not count. */
export declare const isAheadOfReleases: (text: string) => boolean;
/** The version numbers in a text, without those of operating systems, browsers and runtimes. */
export declare function versionsIn(text: string): string[];
/** Compares as far as both go, so "3" is not older than "3.2". */
export declare function isOlder(version: string, than: string): boolean;
