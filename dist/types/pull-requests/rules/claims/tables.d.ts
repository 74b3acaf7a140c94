import type { Case } from '../case.js';
import { type Statement } from '../description/statements.js';
/** What the cells of the description's tables assert. */
export declare function statementsInTables({ document, statements }: Case): Statement[];
