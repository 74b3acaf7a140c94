import { DEFAULTS, judgePullRequest, parseConfig, toPullRequest } from '../../src/index.js';
import { FIX, SOURCE_FILES } from './samples.js';

/** Judges a fix of two source files, with whatever is given in its place. `config` is YAML. */
export function judge({ config, facts, ...fields } = {}) {
  const settings = config ? { config: parseConfig(config), source: 'proofgate.yml' } : DEFAULTS;
  const result = judgePullRequest(toPullRequest({ ...FIX, files: SOURCE_FILES, ...fields }), settings, facts);
  return {
    ...result,
    status: Object.fromEntries(result.requirements.map(({ id, status }) => [id, status])),
    severity: Object.fromEntries(result.findings.toReversed().map(({ rule, severity }) => [rule, severity])),
  };
}
