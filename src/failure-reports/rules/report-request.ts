import type { Command } from '../../markdown/commands.js';
import { parseKind, type WrittenKind } from './written-kind.js';

export type ReportRequest =
  | { action: 'help' | 'list-unfiled' }
  | { action: 'unknown-option'; option: string }
  | { action: 'file' | 'preview'; type?: WrittenKind; title: string; body: string };

/** A phone's keyboard turns two hyphens into a dash. */
const OPTION = /^(?:--|[–—])([a-z][\w-]*)$/i;
const KNOWN = ['dry-run', 'list-unfiled', 'help'];

const optionIn = (word: string): string | undefined => OPTION.exec(word)?.[1]?.toLowerCase();

/** What a `/report-issue` command asks for. */
export function readReportRequest({ args, following }: Pick<Command, 'args' | 'following'>): ReportRequest {
  const all = args.split(/\s+/).filter(Boolean);
  // Within a title, as in "deploy --dry-run writes files", an option is just a word.
  const typeAt = all.findIndex((word) => !optionIn(word));
  const type = parseKind(all[typeAt] ?? '');
  const isTitle = (word: string, at: number): boolean =>
    !KNOWN.includes(optionIn(word) ?? '') && !(type && at === typeAt);
  const from = all.findIndex(isTitle);
  const words = from === -1 ? [] : all.slice(from, all.findLastIndex(isTitle) + 1);
  const options = [...all.slice(0, Math.max(from, 0)), ...all.slice(Math.max(from, 0) + words.length)].map(optionIn);

  if (options.includes('list-unfiled')) return { action: 'list-unfiled' };
  const title = words.join(' ').replace(/^"([^"]*)"$/, '$1');
  if ((options.includes('help') && !title) || /^help$/i.test(title)) return { action: 'help' };
  // A mistyped `--dry-run` must not file anything.
  const mistyped = [words[0], words.at(-1)].find((word) => /^dry|^list-/.test(optionIn(word ?? '') ?? ''));
  const stray = mistyped ?? (optionIn(all[0] ?? '') && from === 0 ? all[0] : undefined);
  if (stray) return { action: 'unknown-option', option: stray };
  const fullTitle = options.includes('help') ? `${title} --help` : title;
  return { action: options.includes('dry-run') ? 'preview' : 'file', type, title: fullTitle, body: following };
}
