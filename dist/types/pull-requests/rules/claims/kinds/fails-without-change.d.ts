import { type ClaimKind } from '../kind.js';
export declare const WITHOUT_THE_CHANGE: import("../../../../text/wordings.js").Phrases;
export declare const failsWithoutChange: ClaimKind;
