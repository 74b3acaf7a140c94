import type { Block, Document } from '../../../markdown/document.js';
import type { Case } from '../case.js';
import type { Statement } from '../description/statements.js';
/** A revert, a release and a dependency update describe work that was done elsewhere. */
export declare function retellsOtherWork({ title, logicLines, isRevert }: Case): boolean;
/** Splits "Added tests (for fixes)" into the claim and its scope. */
export declare function splitScope({ text, block }: Statement): [line: string, scope: string];
/** People also tick a box to say that it asks nothing of them: "(if needed)", or "(for fixes)" on a chore. */
export declare function mayNotApply(scope: string, title: string): boolean;
export declare function isAboutThisChange(statement: Statement): boolean;
/** The items, without boxes, that tell what someone should do: steps, a checklist's lines, and those under an empty box. */
export declare function instructionsIn({ blocks }: Document, headings: Map<Block, string>): Set<Block>;
