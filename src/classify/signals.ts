import { type Lexicon, lexiconOf } from '../markdown/lexicon.js';
import type { Word } from '../markdown/words.js';
import { RISK_SIGNALS, type RiskSignal } from '../model/profile.js';

const NEGATIONS = new Set(['no', 'non', 'without', 'not']);

/** Scans for terms, but passes over those that are denied, as in "no breaking changes" and "not a migration". */
export function scanMentions<T>(
  lexicon: Lexicon<T>,
  words: readonly Word[],
  found: (value: T, before: string) => void,
): void {
  lexicon.scan(words, (value, start) => {
    const before = (start > 0 && words[start - 1]?.stem) || '';
    const twoBefore = (start > 1 && words[start - 2]?.stem) || '';
    const denied = NEGATIONS.has(before) || (NEGATIONS.has(twoBefore) && (twoBefore !== 'not' || before === 'a'));
    if (!denied) found(value, before);
  });
}

/** Words that feed a part of the complexity. */
const FACTORS = {
  'system-wide': 'api, endpoint, service, microservice, system',
  migration: 'migrate, migration',
  'breaking-change': 'breaking change, breaking api, backward incompatible, backwards incompatible, irreversible',
  deprecation: 'deprecate, deprecation',
  experiment: 'experiment, experimental',
  'feature-flag': 'feature flag, feature toggle, behind a flag',
  'rollback-plan': 'rollback, roll back, rolled back',
  'new-ground': 'prototype, greenfield, first time, proof of concept',
  'open-questions': 'open question, unresolved question, undecided',
  coordination: `other teams, another team, cross team, several teams, multiple teams, both teams, _n teams, stakeholder,
    coordinate with, several services, multiple services, across services, all services, other services, both services,
    _n services, two services, three services, four services, five services, _n microservices, platform team,
    security team, mobile team, backend team, frontend team, data team, design team, infra team, legal team`,
};
export type Factor = keyof typeof FACTORS;

const SIGNALS: Record<RiskSignal, string> = {
  security: `security, secure, auth, authenticate, authorize, oauth, jwt, vulnerability, exploit, credential, password,
    encrypt, encryption, permission, xss, csrf, cve`,
  performance: 'performance, latency, throughput, slow, optimize, benchmark, bottleneck, scalability, memory leak',
  product: 'customer, revenue, pricing, billing, roadmap, user story, conversion rate, onboarding, churn',
  compliance: 'compliance, gdpr, hipaa, pci, soc2, soc _n, pii, privacy, regulatory, audit log, audit trail, legal',
  ambiguity: `unclear, ambiguous, not sure, unsure, to be decided, ${FACTORS['open-questions']}`,
  complexity: 'complex, complexity, complicated, distributed, concurrency, race condition, rewrite, cross cutting',
  data: 'database, schema, migrate, backfill, sql, data loss, data model, etl',
  infrastructure: 'infrastructure, deploy, deployment, kubernetes, docker, terraform, cluster, ci, load balancer, dns',
  architecture: 'architecture, architectural, redesign, microservice, monolith, decouple, design pattern',
  ux: 'ux, ui, usability, user experience, user interface, accessibility, wireframe, mockup',
  reversibility: `${FACTORS.migration}, ${FACTORS['breaking-change']}, ${FACTORS.deprecation}, rollback`,
  novelty: `${FACTORS['new-ground']}, experiment, novel, spike`,
};

/** Phrases with the word "system" that do not refer to a system of the project. */
const OTHER_SYSTEMS = new Set(['operat', 'file', 'my', 'type']);

const lexicon = lexiconOf({ ...FACTORS, ...SIGNALS });

export interface Mentions {
  signals: RiskSignal[];
  has(factor: Factor): boolean;
}

export function mentionsIn(passages: readonly (readonly Word[])[]): Mentions {
  const found = new Set<Factor | RiskSignal>();
  for (const words of passages) {
    scanMentions(lexicon(), words, (name, before) => {
      if (name !== 'system-wide' || !OTHER_SYSTEMS.has(before)) found.add(name);
    });
  }
  return { signals: RISK_SIGNALS.filter((signal) => found.has(signal)), has: (factor) => found.has(factor) };
}
