import type { CoverageReport, LineHits } from '../../../model/ci-report.js';
import type { ChangedFile } from '../../../model/pull-request.js';
import { type RepositoryPath } from './paths.js';
/** Resolves a coverage report's path, from the folders that the report names first. */
export declare function coveredFileFinder<File extends ChangedFile>(files: File[], workspace?: string): (report: CoverageReport, path: string) => RepositoryPath<File> | undefined;
/** What each report says of each changed file. A file that no report has is absent. */
export declare function coveredFiles<File extends ChangedFile>(files: File[], reports: CoverageReport[], workspace?: string): Map<File, LineHits[]>;
