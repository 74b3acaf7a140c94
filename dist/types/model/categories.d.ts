export declare const CATEGORIES: readonly ["security", "reliability", "design", "breaking-change", "dependency", "quality", "testing", "consistency"];
export type Category = (typeof CATEGORIES)[number];
