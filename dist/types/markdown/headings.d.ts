import type { SectionRole } from '../model/section-roles.js';
/** Where a heading holds several aliases, the longest decides, and then the first. */
export declare const HEADING_ALIASES: Record<SectionRole, string>;
/** Lower case, without emoji, numbering or a closing colon. */
export declare function normaliseHeading(title: string): string;
/** The role of a normalised heading that is an alias and nothing more. */
export declare function usualRole(heading: string): SectionRole | undefined;
/** The role of a normalised heading, by the aliases that it holds. */
export declare const headingRole: (text: string) => "expected" | "performance" | "impact" | "acceptance-criteria" | "kind" | "priority" | "verification" | "root-cause" | "risks" | "problem" | "steps" | "actual" | "environment" | "motivation" | "constraints" | "success-metrics" | "edge-cases" | "dependencies" | "approach" | "context" | "references" | "examples" | "estimate" | "checklist" | "archetype" | "lenses" | undefined;
