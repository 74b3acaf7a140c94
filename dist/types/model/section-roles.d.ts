/** What a section of an issue can be about. Config adds heading aliases under these names. */
export declare const SECTION_ROLES: readonly ["problem", "steps", "expected", "actual", "environment", "impact", "root-cause", "motivation", "constraints", "success-metrics", "acceptance-criteria", "edge-cases", "dependencies", "risks", "approach", "performance", "context", "references", "examples", "estimate", "priority", "verification", "checklist", "kind", "archetype", "lenses"];
export type SectionRole = (typeof SECTION_ROLES)[number];
