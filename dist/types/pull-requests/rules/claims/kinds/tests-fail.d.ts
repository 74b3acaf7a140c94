import { type ClaimKind } from '../kind.js';
export declare const testsFail: ClaimKind;
