import type { Config } from '../config/schema.js';
import type { Document } from '../markdown/document.js';

export interface AcceptanceCriterion {
  text: string;
  line: number;
  checked?: boolean;
  priority?: 'must' | 'should' | 'nice';
}

export function acceptanceCriteria(document: Document, _config: Config): AcceptanceCriterion[] {
  return document.sections
    .filter(({ heading }) => /acceptance|done when|definition of done/.test(heading))
    .flatMap(({ blocks }) => blocks.filter(({ kind, filler }) => kind === 'item' && !filler))
    .map(({ text, line, checked }) => ({ text, line, checked }));
}

export function reviewCriterion(text: string): { specific: boolean; measurable: boolean; suggestion?: string } {
  if (!/\b(?:better|properly|correctly|no errors)\b/i.test(text)) return { specific: true, measurable: true };
  return { specific: false, measurable: false, suggestion: 'Given <a state>, when <an action>, then <a result>.' };
}
