import { wording } from '../../text/wordings.js';
import type { BuiltInRequirement } from './definition.js';

export const ROLLOUT: BuiltInRequirement[] = [
  {
    id: 'migration-plan',
    requiredBy: ['data-contract-steward', { source: 'breaking change', core: false }],
    core: true,
    category: 'breaking-change',
    sections: ['migration plan', 'migration', 'migrating', 'upgrade', 'upgrading', 'breaking change'],
    passages: [
      wording(/\bto (?:migrate|upgrade)\b/i, 'To upgrade, rename the key in your config.'),
      wording(/\bmigration (?:plan|path|guide|steps?|runs|adds|is)\b/i, 'The migration runs before the deploy.'),
      wording(/\bbackfill/i, 'A job backfills the old rows.'),
      wording(/\buse .{1,80} instead\b/i, 'Use `--out` instead.'),
      wording(/\b(?:must|need to) (?:replace|rename|change|update|switch)\b/i, 'Callers must rename the option.'),
      wording(/`[^`]{0,40}(?:migrate|alembic upgrade)/i, 'Run `rails db:migrate` first.'),
    ],
    fix: 'Say what existing users or data must do to move over.',
  },
  {
    id: 'rollback-plan',
    requiredBy: ['thorough rigor', { source: 'data-contract-steward', core: true }, 'platform-gardener'],
    category: 'reliability',
    sections: ['rollback plan', 'rollback', 'roll back', 'revert', 'backout'],
    passages: [
      wording(/\broll(?:ed|ing)?[ -]?back\b/i, 'We can roll back by turning the flag off.'),
      wording(/\bto (?:revert|undo)\b/i, 'To undo it, restore the old image.'),
      wording(/\b(?:be reverted|revert(?:ing)? this)\b/i, 'It can be reverted at any time.'),
      wording(/\b(?:kill switch|downgrade|down migration)\b/i, 'The down migration drops the new column.'),
    ],
    fix: 'Say how to undo this if it goes wrong.',
  },
  {
    id: 'compatibility',
    requiredBy: ['data-contract-steward'],
    category: 'breaking-change',
    sections: ['compatibility', 'compatible', 'breaking change'],
    passages: [
      wording(/compatib/i, 'The new field is backwards compatible.'),
      wording(
        /\b(?:old|older|existing) (?:clients?|consumers?|readers?|versions?|callers?)\b/i,
        'Older clients ignore the new field.',
      ),
    ],
    fix: 'Say whether existing clients and stored data keep working.',
  },
];
