import type { SectionRole } from '../model/section-roles.js';
import { lazy, remembered } from '../text/memo.js';
import { lexiconOf, terms } from './lexicon.js';
import { wordsOf } from './words.js';

/** Where a heading holds several aliases, the longest decides, and then the first. */
export const HEADING_ALIASES: Record<SectionRole, string> = {
  problem: `problem, problem statement, problem definition, description, summary, overview, bug, describe the bug,
    bug report, bug description, issue, feature, feature request, goal, goals, objective, user story, what, request,
    friction, gap, the problem, 问题, 描述, 問題, 概要, descripción, problema, beschreibung, problème, описание`,
  steps: `steps, steps to reproduce, to reproduce, how to reproduce, reproduce, reproduction, reproduction steps, repro,
    repro steps, reproducer, reproducible, what did you do, what was tried, what i did, 复现, 重现, 步骤, 再現, 手順,
    pasos, passos, schritte, étapes, шаги`,
  expected: `expected, expected behavior, expected behaviour, expected result, expected results, expected output,
    expected outcome, expectation, desired, desired behavior, what should happen, what did you expect, 期望, 预期, 期待,
    esperado, erwartet, erwartetes, attendu, ожидаемое`,
  actual: `actual, actual behavior, actual behaviour, actual result, actual results, actual output, current behavior,
    current behaviour, observed, what happened, what happens, instead, 实际, 実際, tatsächliches, фактическое`,
  environment: `environment, version, versions, system, system information, system info, os, operating system, platform,
    browser, device, desktop, smartphone, setup, 环境, 版本, 環境, entorno, umgebung, environnement`,
  impact: 'impact, user impact, affected users, who is affected, benefit, benefits, business value, value, 影响, 影響',
  'root-cause': 'root cause, cause, analysis, investigation, diagnosis, findings, why it happens, 原因, causa, ursache',
  motivation: 'motivation, why, rationale, use case, use cases, related to a problem, reason, 动机, 動機, motivación',
  constraints: `constraints, limitations, non goals, out of scope, scope, assumptions, compatibility, restrictions,
    non functional requirements, 约束, 限制, 制約`,
  'success-metrics': 'success metrics, metrics, success, kpi, kpis, measure of success, 指标, 指標',
  'acceptance-criteria': `acceptance criteria, acceptance, acceptance tests, criteria, ac, definition of done, done when,
    success criteria, requirements, scenario, scenarios, must have, should have, nice to have, 验收, 受け入れ, 完了条件,
    aceptación, akzeptanzkriterien, acceptation`,
  'edge-cases': 'edge cases, corner cases, error cases, error handling, failure modes, 边界',
  dependencies: 'dependencies, depends on, blocked by, blockers, prerequisites, 依赖, 依存',
  risks: `risks, risk, risks and mitigations, mitigation, drawbacks, concerns, trade offs, rollback, rollback plan,
    threat model, security considerations, 风险, リスク, riesgos, risiken, risques`,
  approach: `approach, technical approach, solution, proposed solution, possible solution, proposal, proposed, design,
    technical design, architecture, implementation, implementation notes, technical notes, technical details, plan,
    fix, suggested fix, possible fix, suggestion, suggested improvement, recommendation, migration plan, 方案, 設計,
    solución, lösung`,
  performance: 'performance, performance impact, performance requirements, benchmark, benchmarks, scalability, 性能',
  context: `context, additional context, background, additional information, notes, history, alternatives, workaround,
    anything else, origin, 背景, contexto, kontext, contexte`,
  references: 'references, links, related, related issues, see also, resources, prior art, 参考',
  examples: `example, examples, screenshot, screenshots, logs, log, log output, error message, error details,
    stack trace, mockup, mockups, mock up, code sample, 示例, 日志, ログ`,
  estimate: 'estimate, estimation, estimated, effort, size, story points, t shirt, complexity, 工作量, 見積',
  priority: 'priority, severity, urgency, 优先级, 優先度, prioridad, priorität, priorité',
  verification: 'verification, testing, tests, test plan, how to test',
  checklist: `checklist, code of conduct, terms, preflight, existing issue, existing issues, contact details,
    before submitting, confirmation, willing`,
  kind: 'type, issue type, kind, category, request a feature or report a bug',
  archetype: 'archetype',
  lenses: 'lenses, lens',
};

const entries = (): [SectionRole, string[]][] =>
  Object.entries(HEADING_ALIASES).map(([role, list]) => [role as SectionRole, terms(list)]);

const exactRoles = lazy(
  () => new Map(entries().flatMap(([role, list]) => list.map((alias) => [alias, role] as const))),
);

const aliasLexicon = lexiconOf(HEADING_ALIASES);

/** These roles lose to any other: "Feature motivation" is a motivation, and "Type of risk" a risk. */
const WEAK_ROLES = new Set<SectionRole>(['problem', 'kind']);

/** Lower case, without emoji, numbering or a closing colon. */
export function normaliseHeading(title: string): string {
  const text = title.slice(0, 200).toLowerCase();
  const core = /\p{L}(?:.*[\p{L}\d)])?/su.exec(text.replace(/^\s*(?::\w+:|(?:[ivx]+|[a-z])[.)] )/, ''));
  return (core?.[0] ?? '').replace(/[\s_-]+/g, ' ');
}

/** The role of a normalised heading that is an alias and nothing more. */
export function usualRole(heading: string): SectionRole | undefined {
  return exactRoles().get(heading);
}

/** The role of a normalised heading, by the aliases that it holds. */
export const headingRole = remembered((heading): SectionRole | undefined => {
  let best = usualRole(heading);
  if (best) return best;
  let strength = 0;
  aliasLexicon().scan(wordsOf(heading), (role, start, end) => {
    const own = end - start - (WEAK_ROLES.has(role) ? 0.5 : 0);
    if (own > strength) [best, strength] = [role, own];
  });
  return best;
});
