import type { ScanResult } from '../../../model/ci-report.js';
import { InputError } from '../../../model/errors.js';
import { keep, tidyPath } from '../text.js';
import type { Component, Result, Rule, RuleReference, WrittenRun } from './sarif-schema.js';

const LEVELS = new Map<string, ScanResult['level'] | 'none'>([
  ['error', 'error'],
  ['warning', 'warning'],
  ['note', 'note'],
  ['info', 'note'],
  ['none', 'none'],
]);

function isActive({ baselineState, suppressions = [] }: Result): boolean {
  return baselineState !== 'absent' && !suppressions.some(({ status }) => !status || status === 'accepted');
}

function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** Resolves what the results of one run refer to: rules, overrides, message strings and files. */
export class SarifRun {
  private readonly rulesById = new Map<string | undefined, Rule>();
  /** For each invocation, the level that it sets for a rule, or for an id that no rule has. */
  private readonly overrides: Map<Rule | string | undefined, string | undefined>[];

  constructor(private readonly run: WrittenRun) {
    for (const component of [...(run.tool?.extensions ?? []), run.tool?.driver]) {
      for (const rule of component?.rules ?? []) if (rule.id) this.rulesById.set(rule.id, rule);
    }
    this.overrides = (run.invocations ?? []).map(
      ({ ruleConfigurationOverrides = [] }) =>
        new Map(
          ruleConfigurationOverrides.map(({ descriptor, configuration }) => [
            this.findRule(descriptor) ?? descriptor?.id,
            configuration?.level,
          ]),
        ),
    );
  }

  activeResults(): ScanResult[] {
    return (this.run.results ?? []).filter(isActive).flatMap((result): ScanResult[] => {
      const id = result.ruleId ?? result.rule?.id;
      const rule = this.findRule({ ...result.rule, id, index: result.rule?.index ?? result.ruleIndex });
      const level = this.levelOf(result, rule, id);
      if (level === 'none') return [];
      const message = this.messageOf(result, rule);
      return [{ level, rule: keep(id ?? rule?.id ?? ''), message: keep(message), ...this.placeOf(result) }];
    });
  }

  private componentOf(reference: RuleReference): Component | undefined {
    const { driver, extensions = [] } = this.run.tool ?? {};
    const { index, name } = reference?.toolComponent ?? {};
    if (index !== undefined) return extensions[index];
    return (name && extensions.find((extension) => extension.name === name)) || driver;
  }

  private findRule(reference: RuleReference): Rule | undefined {
    const { id, index = -1 } = reference ?? {};
    // A result may add one part to its rule's id, as in `CA5350/md5`.
    const parentId = id?.slice(0, Math.max(0, id.lastIndexOf('/')));
    return this.componentOf(reference)?.rules?.[index] ?? this.rulesById.get(id) ?? this.rulesById.get(parentId);
  }

  /** SARIF 2.1.0, section 3.27.10. */
  private levelOf(result: Result, rule: Rule | undefined, id: string | undefined): ScanResult['level'] | 'none' {
    const written =
      result.level ||
      (result.kind && result.kind.toLowerCase() !== 'fail' && 'none') ||
      this.overrides[result.provenance?.invocationIndex ?? 0]?.get(rule ?? id) ||
      rule?.defaultConfiguration?.level ||
      'warning';
    const level = LEVELS.get(written.toLowerCase());
    if (level) return level;
    throw new InputError(`A result has the level \`${keep(written)}\`; SARIF allows error, warning, note and none.`);
  }

  private messageOf({ message = {}, rule: reference }: Result, rule: Rule | undefined): string {
    const { id = '', arguments: values } = message;
    const template =
      message.text ??
      message.markdown ??
      (rule?.messageStrings?.[id] ?? this.componentOf(reference)?.globalMessageStrings?.[id])?.text ??
      rule?.shortDescription?.text ??
      '';
    return template
      .slice(0, 2000)
      .replace(/\{(\d{1,3})\}/g, (blank, at) => String(values?.[Number(at)] ?? blank))
      .replace(/\[([^[\]]*)\]\(\d+\)/g, '$1');
  }

  private placeOf({ locations }: Result): Pick<ScanResult, 'path' | 'line'> {
    const { artifactLocation: own, region } = locations?.find((at) => at.physicalLocation)?.physicalLocation ?? {};
    const { uri, uriBaseId = '' } = (own?.uri ? own : this.run.artifacts?.[own?.index ?? -1]?.location) ?? {};
    if (!uri) return {};
    // An absolute base URI stands for the checkout's root, and a relative one for a folder in the checkout.
    const base = this.run.originalUriBaseIds?.[uriBaseId]?.uri ?? '';
    const folder = /^(?:\w+:|\/|$)/.test(base) ? '' : base.replace(/\/?$/, '/');
    return { path: keep(tidyPath(decodeUri(folder + uri))), ...(region?.startLine ? { line: region.startLine } : {}) };
  }
}
