import { parsePullRequestTitle } from '../../classify/title.js';
import type { Case } from './case.js';
import type { DiffFile } from './diff/diff.js';
import type { Circumstances } from './requirements/sources.js';

const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:[ \t]*(?!\s*(?:[Nn]one|[Nn]o\b|N\/A|n\/a))\S/m;
const COMMENTS_AND_CODE = /<!--[\s\S]*?(?:-->|$)|```[\s\S]*?(?:```|$)/g;
const DESTROYS_DATA = /\b(?:drop|remove|rename|delete)[\s_(]*(?:column|table|field)|\bdelete from\b/i;
const CREATES = /\b(?:create|add)[\s_(]*(?:column|table|field|model)|\badd[ (]:/i;
const SAYS_SO = /\bmigration\b.{0,60}\b(?:drop|remove|rename|delete|rewrite)s\b|\birreversible\b/i;

/** A migration that only adds is undone by a revert, like any other change. */
function migratesData({ diff, statements }: Case): boolean {
  const migrations = diff.files.filter(({ path, kind }) => kind !== 'test' && /migrat\w*\//i.test(path));
  // A migration that creates a table also drops it in its rollback steps.
  const destroys = ({ patch = '' }: DiffFile): boolean => DESTROYS_DATA.test(patch) && !CREATES.test(patch);
  return migrations.some(destroys) || statements.some(({ text }) => SAYS_SO.test(text));
}

/** What decides a pull request's requirements, besides its profile. */
export function circumstancesOf(subject: Case, body: string): Circumstances {
  const isMarked = parsePullRequestTitle(subject.title)?.breaking === true;
  return {
    breaking: isMarked || BREAKING_FOOTER.test(body.replace(COMMENTS_AND_CODE, '')),
    changesCode: subject.diff.code.length > 0,
    migratesData: migratesData(subject),
  };
}
