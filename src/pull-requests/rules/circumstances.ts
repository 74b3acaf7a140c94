import { parsePullRequestTitle } from '../../classify/title.js';
import { phrases, wording } from '../../text/wordings.js';
import type { Case } from './case.js';
import type { DiffFile } from './diff/diff.js';
import type { Circumstances } from './requirements/sources.js';

const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:[ \t]*(?!\s*(?:[Nn]one|[Nn]o\b|N\/A|n\/a))\S/m;
const COMMENTS_AND_CODE = /<!--[\s\S]*?(?:-->|$)|```[\s\S]*?(?:```|$)/g;
const DESTROYS_DATA = phrases(
  {
    pattern: /\b(?:drop|remove|rename|delete)[\s_(]*(?:column|table|field)/,
    example: 'ALTER TABLE carts DROP COLUMN note;',
  },
  { pattern: /\bdelete from\b/, example: 'DELETE FROM carts;' },
);
const CREATES = phrases(
  { pattern: /\b(?:create|add)[\s_(]*(?:column|table|field|model)/, example: 'create_table :carts' },
  { pattern: /\badd[ (]:/, example: 'add :note, :string' },
);
const SAYS_DATA_IS_LOST = wording(
  /\bmigration\b.{0,60}\b(?:drop|remove|rename|delete|rewrite)s\b/i,
  'The migration drops the old column.',
);

/** A migration that only adds is undone by a revert, like any other change. */
function migratesData({ diff, statements }: Case): boolean {
  const migrations = diff.files.filter(({ path, kind }) => kind !== 'test' && /migrat\w*\//i.test(path));
  // A migration that creates a table also drops it in its rollback steps.
  const destroys = ({ patch = '' }: DiffFile): boolean => DESTROYS_DATA.test(patch) && !CREATES.test(patch);
  return migrations.some(destroys) || statements.some(({ text }) => SAYS_DATA_IS_LOST.test(text));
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
