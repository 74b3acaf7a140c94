import type { Facts } from './rubric/facts.js';
/** Whether its author wrote it as a work item, and so would want the rubric's advice. */
export declare function isWorkItem({ prose, reading, measurableCriteria, criteria }: Facts): boolean;
/** Whether it names something in this project. Fluent prose that does not could have been written for any. */
export declare function namesSomething({ prose, reading, code, output, images }: Facts): boolean;
