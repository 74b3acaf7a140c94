import type { Document, Section } from '../../../markdown/document.js';
import type { Requirement } from '../requirements/definition.js';
import { type Statement } from './statements.js';
/** The sections that a requirement names, or whose heading is itself a passage on it, as in "CodeQL: no alerts". */
export declare function sectionsFor({ sections, passages }: Requirement, document: Document): Section[];
export declare function inSection(requirement: Requirement, document: Document): string | undefined;
export declare function inPassage({ passages, 'min-words': minWords, fix }: Requirement, statements: Statement[]): string | undefined;
/** Anything of the author's own, as against a template's lines and a tool's footer. */
export declare function inOwnWords({ 'min-words': minWords, fix }: Pick<Requirement, 'min-words' | 'fix'>, { blocks, sections }: Document): string | undefined;
