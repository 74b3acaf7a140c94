import type { IssueTemplate, Recurs } from '../../../model/issue-template.js';
/** The body without the lines that a template, or a tool that many reporters use, put there. */
export declare function withoutBoilerplate(body: string, templates: readonly IssueTemplate[], recurs?: Recurs): string;
/** Whether a code block is the same in many issues, and no error that they all met. */
export declare function isRecurringCode(code: string, recurs: Recurs): boolean;
