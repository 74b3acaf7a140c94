import { type ClaimKind } from '../kind.js';
export declare const WITHOUT_THE_CHANGE: RegExp;
export declare const failsWithoutChange: ClaimKind;
