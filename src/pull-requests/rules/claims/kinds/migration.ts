import { listNames } from '../../../../text/text.js';
import { phrases } from '../../../../text/wordings.js';
import { type Action, isA } from '../actions.js';
import { type ClaimKind, contradicted, unconfirmed, verified } from '../kind.js';
import { words } from '../words.js';

const MIGRATION = words('migration migrations');
const TAILS = words('file files script scripts');
const MIGRATION_PATH = phrases(
  { pattern: /(?:migrat|alembic|flyway|liquibase)/, example: 'shop/migrations/0002_total.py' },
  { pattern: /(?:^|\/)(?:db|drizzle|upgrades?|updates)\//, example: 'db/schema.rb' },
  { pattern: /\.sql$/, example: 'schema.sql' },
);

const addsMigration = (action: Action): boolean =>
  (action.verb === 'add' || action.verb === 'include') && isA(action, MIGRATION, TAILS);

export const migration: ClaimKind = {
  name: 'migration',
  fix: 'Push the migration, or correct the description.',
  read: ({ actions }) => actions.some(addsMigration),
  isSure: ({ actions }) => actions.some((action) => addsMigration(action) && !action.isLoose),
  check(_, { diff, search }) {
    const paths = diff.files.map(({ path }) => path).filter((path) => MIGRATION_PATH.test(path));
    if (paths.length > 0) return verified(`Changes ${listNames(paths)}.`);
    // A migration can be a function in any file.
    const mayBeInCode = !search.isComplete || ['migrat', 'upgrade', 'alter table'].some(search.anywhere);
    return mayBeInCode ? unconfirmed('No migration file changes.') : contradicted('The diff holds no migration.');
  },
  examples: {
    claims: ['Added a migration that rounds stored totals.', 'Includes a database migration.'],
    others: ['Added a migration guide.', 'No migration is needed.', 'The migration of last week dropped it.'],
  },
};
