import { bigint, boolean, index, integer, jsonb, pgTable, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import type { FailureReport } from '../model/failure-report.js';
import type { Sketch } from '../model/sketch.js';
import type { TrendIssue } from '../model/trends.js';
import type { Watch } from '../model/watch.js';

// After a change here, `npm run migration` writes the next file in migrations/. Released ones are never edited.

const id = <Name extends string>(name: Name) => bigint(name, { mode: 'number' });
const moment = <Name extends string>(name: Name) => timestamp(name, { withTimezone: true });

export const installations = pgTable('installations', {
  id: id('id').primaryKey(),
  nextWriteAt: moment('next_write_at'),
  pausedUntil: moment('paused_until'),
  removedAt: moment('removed_at'),
});

export const repositories = pgTable('repositories', {
  /** GitHub's id, which outlives a rename. */
  id: id('id').primaryKey(),
  installationId: id('installation_id').notNull(),
  /** `owner/repo`, in lower case, as it was last known. */
  name: text('name').notNull(),
  /** Tells this row from an earlier one of the same repository, which was removed and then added again. */
  addedAt: moment('named_at').notNull(),
  indexed: boolean('indexed').notNull().default(false),
  /** Its issues have their labels, and its events have been read for those that a bot set. */
  labelsIndexed: boolean('labels_indexed').notNull().default(false),
  /** Its open pull requests have been listed, and the newest of them read. */
  pullsIndexed: boolean('pulls_indexed').notNull().default(false),
  /** Counts changes to its issues. Each process brings its duplicate index up to date by it. */
  revision: id('revision').notNull().default(0),
});

// The next two tables outlive their repositories, or removing one would hand its keys to the next of that name.

/** Which repository has had which name, in order. */
export const names = pgTable(
  'names',
  {
    id: id('id').primaryKey().generatedAlwaysAsIdentity(),
    name: text('name').notNull(),
    repositoryId: id('repository_id').notNull(),
    /** When the App learnt that the repository no longer had the name. */
    lostAt: moment('lost_at'),
  },
  (table) => [index('names_name').on(table.name), index('names_repository').on(table.repositoryId)],
);

export const revokedKeys = pgTable(
  'revoked_keys',
  { repositoryId: id('repository_id').notNull(), keyId: text('key_id').notNull() },
  (table) => [primaryKey({ columns: [table.repositoryId, table.keyId] })],
);

const repositoryId = () =>
  id('repository_id')
    .notNull()
    .references(() => repositories.id, { onDelete: 'cascade' });

export type StoredVerdict = Pick<TrendIssue, 'score' | 'state' | 'archetype' | 'question' | 'missed'>;

export const issues = pgTable(
  'issues',
  {
    repositoryId: repositoryId(),
    number: integer('number').notNull(),
    revision: id('revision').notNull(),
    title: text('title').notNull(),
    body: text('body').notNull(),
    /** A deleted issue keeps an empty row, so that a late event cannot bring it back. */
    state: text('state').$type<'open' | 'closed' | 'deleted'>().notNull(),
    stateReason: text('state_reason'),
    createdAt: moment('created_at'),
    updatedAt: moment('updated_at'),
    closedAt: moment('closed_at'),
    /** Null in a row that was stored before labels were. */
    labels: text('labels').array(),
    /** The labels that a bot was the last to put on, in lower case. Nothing is learnt from them. */
    botLabels: text('bot_labels').array().notNull().default([]),
    verdict: jsonb('verdict').$type<StoredVerdict>(),
  },
  (table) => [
    primaryKey({ columns: [table.repositoryId, table.number] }),
    index('issues_revision').on(table.repositoryId, table.revision),
  ],
);

/** The open pull requests, as the search for rivals compares them. A row is deleted when its pull request closes. */
export const pullRequests = pgTable(
  'pull_requests',
  {
    repositoryId: repositoryId(),
    number: integer('number').notNull(),
    sketch: jsonb('sketch').$type<Sketch>().notNull(),
    /** Two pull requests that share none of these are no rivals. */
    keys: integer('keys').array().notNull(),
    /** Its files have been read, and not only its row in a listing. */
    isWhole: boolean('is_whole').notNull(),
  },
  (table) => [primaryKey({ columns: [table.repositoryId, table.number] })],
);

export const scores = pgTable(
  'scores',
  {
    id: id('id').primaryKey().generatedAlwaysAsIdentity(),
    repositoryId: repositoryId(),
    number: integer('number').notNull(),
    score: integer('score').notNull(),
    at: moment('at').notNull().defaultNow(),
  },
  (table) => [index('scores_issue').on(table.repositoryId, table.number)],
);

/** One row for each time that a failure was reported. */
export const reports = pgTable(
  'reports',
  {
    repositoryId: repositoryId(),
    fingerprint: text('fingerprint').notNull(),
    occurrence: text('occurrence').notNull(),
    title: text('title').notNull(),
    seenAt: moment('seen_at').notNull(),
    /** The whole report, until it is filed. */
    unfiled: jsonb('unfiled').$type<FailureReport>(),
    issueNumber: integer('issue_number'),
  },
  (table) => [primaryKey({ columns: [table.repositoryId, table.fingerprint, table.occurrence] })],
);

export const watches = pgTable(
  'watches',
  {
    repositoryId: repositoryId(),
    sha: text('sha').notNull(),
    state: jsonb('state').$type<Watch>().notNull(),
    lookAt: moment('look_at'),
    savedAt: moment('saved_at').notNull(),
  },
  (table) => [primaryKey({ columns: [table.repositoryId, table.sha] }), index('watches_look_at').on(table.lookAt)],
);

export const keyUses = pgTable('key_uses', {
  keyId: text('key_id').primaryKey(),
  since: moment('since').notNull().defaultNow(),
  count: integer('count').notNull(),
});

/** The webhooks that came through a relay. GitHub's own log shows them all as delivered, whether they arrived or not. */
export const receipts = pgTable('receipts', {
  delivery: text('delivery').primaryKey(),
  at: moment('at').notNull().defaultNow(),
});

/** Single values that must outlive a restart. */
export const facts = pgTable('facts', {
  name: text('name').primaryKey(),
  value: text('value').notNull(),
});
