import { matchesGlob } from '../config/globs.js';
import type { Config } from '../config/schema.js';
import { Lexicon, terms } from '../markdown/lexicon.js';
import type { Lens } from '../model/profile.js';
import { memoised } from '../text/memo.js';
import { archetypeRows } from './archetypes.js';
import type { Declaration } from './declared.js';
import { findLabel, prefixedNames } from './labels.js';
import { scanMentions } from './signals.js';
import type { Passages } from './subject.js';
import { type KindedFile, namesUnder, type Subject } from './subject.js';
import { VOCABULARY } from './vocabulary.js';

interface LensRow {
  /** Two of these infer the lens, or one in the title. */
  keywords: string;
  /** One of these infers it. */
  phrases: string;
  paths: RegExp;
}

interface LensTerm {
  name: string;
  text: string;
  /** It is a phrase of the lens, as against a keyword. */
  enough: boolean;
  /** It is from the config. */
  own: boolean;
}

/** Names of attacks. They have no other meaning, so one is enough. */
const ATTACKS = ['xss', 'csrf', 'ssrf', 'rce'];
const HINTED_SHARE = 0.25;
const TERMS_IN_BODY_ALONE = 4;

const LENSES: Record<string, LensRow> = {
  security: {
    keywords: `security, auth, authentication, authorization, oauth, jwt, credential, password, secret, encrypt,
      encryption, untrusted, insecure, privilege, access control, access token`,
    phrases: VOCABULARY['security-hardener']?.phrases ?? '',
    paths: /(?:^|\/)(?:o?auth[nz]?|authentication|authorization|crypto|security)\//i,
  },
  performance: {
    keywords: `performance, slow, slower, faster, speed up, optimize, latency, throughput, bottleneck, overhead,
      memory usage, memory leak, cpu usage, hot path`,
    phrases: 'p95, p99, performance regression, performance budget',
    paths: /(?:^|\/)(?:benchmarks?|benches|bench|perf)\//i,
  },
  accessibility: {
    keywords: 'contrast, keyboard only, focus order, tab order, focus ring, focus indicator, reduced motion',
    phrases: VOCABULARY['accessibility-champion']?.phrases ?? '',
    paths: /(?:^|\/)(?:a11y|accessibility)\//i,
  },
  observability: {
    keywords: 'metrics, monitoring, alerting, telemetry, tracing, structured logging, slo',
    phrases: 'observability, opentelemetry, prometheus, grafana, datadog, distributed tracing',
    paths: /(?:^|\/)(?:observability|telemetry|monitoring|metrics|tracing)\//i,
  },
};

const lensRows = memoised((config: Config) => {
  const [builtIn, own] = [new Map(Object.entries(LENSES)), new Map(Object.entries(config.lenses))];
  return [...new Set([...builtIn.keys(), ...own.keys()])].map((name) => ({
    name,
    own: own.get(name),
    hint: builtIn.get(name)?.paths,
  }));
});

const lensTerms = memoised((config: Config) => {
  const lexicon = new Lexicon<LensTerm>();
  const add = (name: string, list: string[], enough: boolean, own = false): void => {
    for (const text of list) lexicon.addTerms([text], { name, text, enough, own });
  };
  for (const [name, { keywords, phrases }] of Object.entries(LENSES)) {
    add(name, terms(keywords), false);
    add(name, terms(phrases), true);
  }
  for (const [name, { keywords, phrases }] of Object.entries(config.lenses))
    add(name, [...keywords, ...phrases], true, true);
  return lexicon;
});

function inferredFromText({ title, body }: Passages, config: Config): Set<string> {
  const inferred = new Set<string>();
  const firstKeyword = new Map<string, object>();
  const lexicon = lensTerms(config);
  scanMentions(lexicon, title, ({ name }) => inferred.add(name));
  for (const words of body) {
    scanMentions(lexicon, words, (term) => {
      if (term.enough || (firstKeyword.get(term.name) ?? term) !== term) inferred.add(term.name);
      else firstKeyword.set(term.name, term);
    });
  }
  return inferred;
}

/** A lens adds requirements to a pull request, so infer one only from a configured term or from more than one word. */
function inferredForChange({ title, body }: Passages, config: Config): Set<string> {
  const lexicon = lensTerms(config);
  const inTitle = new Set<string>();
  const found = new Set<LensTerm>();
  scanMentions(lexicon, title, (term) => inTitle.add(term.name) && found.add(term));
  for (const words of body) scanMentions(lexicon, words, (term) => found.add(term));
  const isInferred = ({ name, own, enough, text }: LensTerm): boolean => {
    const count = [...found].filter((term) => term.name === name).length;
    if (own || (enough && text.includes(' ')) || ATTACKS.includes(text)) return true;
    return count >= (inTitle.has(name) ? 2 : TERMS_IN_BODY_ALONE);
  };
  return new Set([...found].filter(isInferred).map(({ name }) => name));
}

/** One benchmark among thirty files does not make a change about performance. */
function isHinted(files: readonly KindedFile[], hint: RegExp | undefined): boolean {
  const code = files.filter(({ kind }) => kind === 'source');
  const hinted = code.filter(({ path, previousPath = '' }) => hint?.test(path) || hint?.test(previousPath));
  return code.length > 0 && hinted.length >= HINTED_SHARE * code.length;
}

export interface LensContext {
  subject: Subject;
  passages: Passages;
  /** The archetype in force, and all that was declared. */
  archetype: string;
  declared: Declaration[];
}

export function lensesOf({ subject, passages, archetype, declared }: LensContext, config: Config): Lens[] {
  const { labels, files = [] } = subject;
  const named = prefixedNames(labels, 'lens').concat(namesUnder(subject, 'lenses'));
  for (const { row, via } of declared) if (via === 'label' && row.name !== archetype && row.lens) named.push(row.lens);
  const paths = files.flatMap(({ path, previousPath }) => (previousPath ? [path, previousPath] : path));
  const noCode = files.length > 0 && !files.some(({ kind }) => kind === 'source' || kind === 'behaviour');
  const fromText = (subject.files ? inferredForChange : inferredFromText)(passages, config);
  const implied = archetypeRows(config).find(({ name }) => name === archetype)?.lens;
  const lenses: Lens[] = [];
  for (const { name, own, hint } of lensRows(config)) {
    const byConfig = own && (findLabel(labels, own.labels) || paths.some((path) => matchesGlob(path, own.paths)));
    // A guess that only repeats the archetype adds nothing, and docs about passwords need no threat model.
    const mayInfer = name !== implied && (own !== undefined || !noCode);
    if (named.includes(name) || byConfig) lenses.push({ name, declared: true });
    else if (mayInfer && (fromText.has(name) || isHinted(files, hint))) lenses.push({ name, declared: false });
  }
  return lenses;
}
