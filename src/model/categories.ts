export const CATEGORIES = [
  'security',
  'reliability',
  'design',
  'breaking-change',
  'dependency',
  'quality',
  'testing',
  'consistency',
] as const;
export type Category = (typeof CATEGORIES)[number];
