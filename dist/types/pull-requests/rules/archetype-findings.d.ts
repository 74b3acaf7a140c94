import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { Archetype } from '../../model/profile.js';
export declare function undeclaredArchetype({ declared, via, best }: Archetype, config: Config): Finding[];
/** Calling a change `chore:` would otherwise avoid the tests that a fix or a feature needs. */
export declare function choreWithCode({ name, declared }: Archetype, titleType: string | undefined, lines: number): Finding[];
