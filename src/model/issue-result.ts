import type { Finding } from './finding.js';
import type { Profile } from './profile.js';

export const ISSUE_STATES = ['ready', 'needs-refinement', 'needs-info'] as const;
export type IssueState = (typeof ISSUE_STATES)[number];

export interface CriterionResult {
  id: string;
  category: string;
  points: number;
  max: number;
  /** The line that earned the points. */
  evidence?: string;
  hint?: string;
}

export interface IssueResult extends Profile {
  number?: number;
  score: number;
  points: number;
  band: string;
  question: boolean;
  state: IssueState;
  criteria: CriterionResult[];
  findings: Finding[];
  /** For `needs-info`: what only the author can answer, three at most. */
  questions: string[];
  similar?: { number: number; score: number; likely: boolean }[];
  /** The config that was used. */
  config: string;
}
