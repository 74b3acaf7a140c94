import type { Evidence } from '../case.js';
export declare const met: (evidence: string) => Evidence;
export declare const broken: (evidence: string, location: string) => Evidence;
/** GitHub would not give a fact. The rule is not met, since a green check would say that it was kept. */
export declare function unchecked(why: string, location: string): Evidence;
/** A file or a local branch lacks the fact. Its author can do nothing about that, so it must not block. */
export declare function uncheckedOffline(why: string, location: string): Evidence;
