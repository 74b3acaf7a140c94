import { type ClaimKind } from '../kind.js';
export declare const CHANGELOG_PATH: RegExp;
export declare const changelog: ClaimKind;
