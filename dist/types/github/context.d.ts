import type { LoadedConfig } from '../config/schema.js';
import type { FailureReport } from '../model/failure-report.js';
import type { NumberedIssue } from '../model/issue.js';
import type { IssueEvent } from '../model/issue-event.js';
import type { IssueResult } from '../model/issue-result.js';
import type { IssueTemplate } from '../model/issue-template.js';
import type { ResearchSource } from '../model/research.js';
import type { Repository } from './repository.js';
/** What an entry point (App, Action or CLI) gives a use case that works on one repository. */
export interface GateContext {
    repo: Repository;
    settings: LoadedConfig;
    research: ResearchSource;
    /** The repository's issue forms and templates. */
    templates?(): Promise<IssueTemplate[]>;
    /** Write nothing to GitHub. */
    dryRun?: boolean;
    /** The entry point runs one job at a time for each issue. */
    exclusive?: boolean;
    /** Called with each issue that the gate has judged, before anything is written. */
    onScored?(issue: NumberedIssue, result: IssueResult): Promise<void>;
    /** Queues work on another issue behind that issue's other jobs. Without it, the gate does the work at once. */
    defer?(number: number): Promise<void>;
    /** Queues the scoring of a newly filed issue behind that issue's other jobs. */
    scoreLater?(number: number): Promise<void>;
    /** Has a pull request judged again after a `/waive`. */
    onWaived?(event: IssueEvent): Promise<void>;
    /** The reports that the App holds and could not file. */
    unfiledReports?(): Promise<FailureReport[]>;
}
