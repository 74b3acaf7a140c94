import type { Levels } from '../../config/sections/severity.js';
import type { Finding } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import type { Case, Weighed } from './case.js';
import { type Requirement } from './requirements/definition.js';
export declare function fixFor(requirement: Requirement): string;
export declare function findingsFor(weighed: Weighed, rigor: Rigor, subject: Case, levels: Levels): Finding[];
