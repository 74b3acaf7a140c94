import type { Finding } from '../../model/finding.js';
import type { Facts } from './rubric/facts.js';
type Advice = Pick<Finding, 'rule' | 'location' | 'description' | 'fix'> & Partial<Pick<Finding, 'severity' | 'evidence'>>;
export declare function finding({ rule, location, severity, description, fix, evidence }: Advice): Finding;
/** Advice never changes the score or the state. */
export declare function adviceFor(facts: Facts): Finding[];
export {};
