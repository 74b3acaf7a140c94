/** The column of the term table that is no archetype: it says whether an issue only asks something. */
export const QUESTION = 'question';

/**
 * The written vocabulary. Keywords lean towards an archetype; phrases, which may be one telling word, all but settle
 * it. `^` is the start of the title or of a sentence, and `@` marks a trait.
 * The fitted weights correct and extend this table.
 */
export const VOCABULARY: Record<string, { keywords: string; phrases: string }> = {
  'security-hardener': {
    keywords: `security, auth, permission, authentication, authorization, attack, secret, credential, api key,
      encrypt, sanitize, untrusted, bypass, insecure, privilege, harden, plaintext, plain text, spoof, advisory, 安全`,
    phrases: `vulnerability, vulnerable, exploit, attacker, cve, ghsa, security scan, penetration, xss, csrf, ssrf, rce,
      injection attack, sql injection, command injection, code injection, path traversal, directory traversal,
      privilege escalation, remote code execution, arbitrary code, denial of service, malicious, unauthorized access,
      unauthenticated, prototype pollution, open redirect, cross site, brute force, session fixation, clickjacking,
      漏洞, 脆弱性`,
  },
  'perf-optimizer': {
    keywords: `performance, perf, optimize, speed, memory, cpu, benchmark, profiling, cache, allocation, overhead,
      expensive, inefficient, efficient, lazy, parallelize, hot path, bundle size, startup time, lag, 性能`,
    phrases: `slow, slower, slowly, slowdown, slowness, sluggish, laggy, faster, speed up, speedup, latency, throughput,
      bottleneck, quadratic, too long to, takes _n seconds, takes _n minutes, takes forever, memory usage, high cpu,
      cpu usage, _n _n queries, n _n queries, ^ optimize, 很慢, 遅い, lento, langsam`,
  },
  'reliability-fixer': {
    keywords: `bug, fix, error, fail, failure, wrong, incorrect, incorrectly, exception, unexpected, hang, freeze, stuck,
      corrupt, not work, does not, is not, can not, unable, no longer, stopped working, blank, disappear, ignored, lost,
      is never, are never, will not, did not, drops, throws, race, leak, flaky, twice, expected, actual, 错误, 报错, 失败,
      エラー, no funciona, se cierra, absturz, stürzt, fehler, erreur, erro, falla, ошибка`,
    phrases: `crash, broken, panic, segfault, segmentation fault, deadlock, steps to reproduce, to reproduce,
      stack trace, traceback, regression, null pointer, infinite loop, ^ fix, ^ bug, does not work, not working,
      ^ wrong, ^ incorrect, ^ can not, error when, does nothing, nothing happens, 崩溃, 复现, クラッシュ, 不具合, バグ`,
  },
  'accessibility-champion': {
    keywords: `accessible, contrast, keyboard only, keyboard users, by keyboard, with the keyboard, focus order, tab order,
      focus ring, focus indicator, assistive, captions, reduced motion, low vision, blind`,
    phrases: `accessibility, a11y, wcag, aria, screen reader, screenreader, voiceover, nvda, talkback, alt text,
      add alt text, add aria, keyboard navigation, color contrast, contrast ratio, color blind, colorblind, focus trap, assistive technology`,
  },
  'data-contract-steward': {
    keywords: `schema, migration, protobuf, backward compatible, backwards compatible, foreign key, column to the,
      column from the, wire format, api version, breaking change`,
    phrases: `schema migration, database migration, db migration, data migration, schema change, database schema,
      backfill, alter table, data contract, api contract, schema version, migration to add, add migration,
      add a migration, @a migration changes`,
  },
  'maintainability-refactorer': {
    keywords: `cleanup, clean up, simplify, extract, rename, restructure, reorganize, consolidate, decouple, deduplicate,
      duplicated, unify, unused, legacy, maintainability, readability, ^ move, ^ split, ^ remove, ^ replace`,
    phrases: `refactor, tech debt, technical debt, dead code, duplicated code, code duplication, no behavior change,
      no functional change, ^ extract, ^ simplify, 重构, リファクタ`,
  },
  'research-prototyper': {
    keywords: `research, prototype, experiment, explore, investigate, evaluate, whether, ^ compare, trade offs`,
    phrases: `proof of concept, poc, feasibility, feasible, ^ spike, a spike, time box, timebox, ^ research, ^ explore,
      ^ evaluate, ^ prototype, ^ investigate whether, ^ experiment`,
  },
  'ai-assist-conductor': {
    keywords: 'codegen, llm generated, generated code, coding agent, prompt template',
    phrases: 'ai assisted, ai assist, ai generated, machine generated',
  },
  'product-implementer': {
    keywords: `feature, implement, add, create, develop, functionality, support, allow, enable, introduce, option to,
      ability to, would like, be able to, proposal, enhancement, acceptance criteria, business logic, ^ let, ^ show, ^ add, ^ support, ^ allow, ^ implement,
      希望, 支持, 功能, 追加, 機能`,
    phrases: `user story, as a user, feature request, new feature, would be nice, would be great, would be useful,
      please add, ^ add support, can you add, could you add, could we, can we add`,
  },
  'platform-gardener': {
    keywords: `pipeline, workflow, docker, deploy, infrastructure, kubernetes, helm, toolchain, makefile, runner,
      build system, build script, tooling, ci job, ci matrix, in ci, to ci`,
    phrases: `ci, github actions, continuous integration, terraform, release workflow, release pipeline, jenkins,
      docker image, @only build and CI files change`,
  },
  'repository-hygienist': {
    keywords: `docs, documentation, guide, tutorial, changelog, license, spelling, wording, docstring, lint, dependency,
      unit tests, test coverage, broken link, dead link, ^ upgrade, ^ document, the docs, the documentation, 文档, ドキュメント`,
    phrases: `typo, readme, chore, ^ bump, ^ revert, ^ fix typo, ^ fix a typo, add tests, ^ add tests, add unit tests, missing tests,
      update dependencies, contributing guide, @only docs change, @only tests change`,
  },
  [QUESTION]: {
    keywords: `?, how to, ^ how, ^ why, ^ what, ^ where, ^ which, ^ is it, ^ is there, ^ does, ^ can i, ^ should i, anyone,
      wondering, am i missing, any advice, 如何, 怎么, 请问, ですか, cómo`,
    phrases: `how do i, how can i, how should i, how do you, how does, ^ how to, ^ question, a question, doing wrong,
      difference between, recommended way, best way, right way, @type question`,
  },
};
