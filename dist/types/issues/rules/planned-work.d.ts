import type { Facts } from './rubric/facts.js';
/** Whether its author wrote it as a work item, and so would want the rubric's advice. */
export declare function isWorkItem({ prose, reading, sound, criteria }: Facts): boolean;
/** Whether it names something in the project, where fluent prose could be about any. */
export declare function namesSomething({ prose, reading, code, output, images }: Facts): boolean;
