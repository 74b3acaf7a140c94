import type { Finding } from '../../model/finding.js';
import type { Rigor } from '../../model/profile.js';
import type { Evidence } from './case.js';
import { type Requirement } from './requirements/definition.js';
export declare function fixFor(requirement: Requirement): string;
export declare function findingsFor(requirement: Requirement, evidence: Evidence, rigor: Rigor): Finding[];
