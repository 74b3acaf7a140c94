import { type ClaimKind } from '../kind.js';
export declare const CHANGELOG_PATH: import("../../../../text/wordings.js").Phrases;
export declare const changelog: ClaimKind;
