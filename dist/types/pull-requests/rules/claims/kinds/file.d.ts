import { type ClaimKind } from '../kind.js';
export declare function isPath(name: string): boolean;
export declare const file: ClaimKind;
