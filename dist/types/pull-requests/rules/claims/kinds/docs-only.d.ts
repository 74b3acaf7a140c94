import { type ClaimKind } from '../kind.js';
export declare const docsOnly: ClaimKind;
