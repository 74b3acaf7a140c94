import type { BuiltInRequirement } from './definition.js';

export const ROLLOUT: BuiltInRequirement[] = [
  {
    id: 'migration-plan',
    requiredBy: ['data-contract-steward', { source: 'breaking change', core: false }],
    core: true,
    category: 'breaking-change',
    sections: ['migration plan', 'migration', 'migrating', 'upgrade', 'upgrading', 'breaking change'],
    passages: [
      /\bto (?:migrate|upgrade)\b|\bmigration (?:plan|path|guide|steps?|runs|adds|is)\b|\bbackfill/i,
      /\buse .{1,80} instead\b/i, // use `--out` instead
      /\b(?:must|need to) (?:replace|rename|change|update|switch)\b/i, // callers must rename it
      /`[^`]{0,40}(?:migrate|alembic upgrade)/i, // `rails db:migrate`
    ],
    fix: 'Say what existing users or data must do to move over.',
  },
  {
    id: 'rollback-plan',
    requiredBy: ['thorough rigor', { source: 'data-contract-steward', core: true }, 'platform-gardener'],
    category: 'reliability',
    sections: ['rollback plan', 'rollback', 'roll back', 'revert', 'backout'],
    passages: [
      /\broll(?:ed|ing)?[ -]?back\b/i,
      /\bto (?:revert|undo)\b/i,
      /\b(?:be reverted|revert(?:ing)? this)\b/i, // it can be reverted
      /\bkill switch\b/i,
      /\bdowngrade\b/i,
      /\bdown migration\b/i,
    ],
    fix: 'Say how to undo this if it goes wrong.',
  },
  {
    id: 'compatibility',
    requiredBy: ['data-contract-steward'],
    category: 'breaking-change',
    sections: ['compatibility', 'compatible', 'breaking change'],
    passages: [/compatib|\b(?:old|older|existing) (?:clients?|consumers?|readers?|versions?|callers?)\b/i],
    fix: 'Say whether existing clients and stored data keep working.',
  },
];
