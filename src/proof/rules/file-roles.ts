import { fileKind } from '../../classify/file-kind.js';
import type { Config } from '../../config/schema.js';
import { languageOf } from '../../languages/index.js';
import { baseName } from '../../text/paths.js';

/**
 * - `test`: tests, with their fixtures, snapshots, helpers and the runner's settings. Both runs have the new version.
 * - `installed`: manifests and lock files. They describe what is installed, which is the same for both runs.
 * - `code`: the rest. One run has the old version.
 */
export type Role = 'test' | 'installed' | 'code';

const INSTALLED = [
  /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|pnpm-(?:lock|workspace)\.yaml|\.npmrc|\.pnp\..*)$/,
  /^(?:pyproject\.toml|setup\.(?:py|cfg)|Pipfile|(?:[\w-]*requirements|constraints)[\w.-]*\.txt)$/,
  /^(?:go\.(?:mod|sum|work|work\.sum)|Cargo\.toml|Gemfile|composer\.json|pom\.xml|mix\.exs)$/,
  /\.(?:lockb?|gradle|gradle\.kts|gemspec|[cf]sproj)$/,
  /^\.git(?:ignore|attributes|modules)$/, // swapping these would change what git sees
];
const RUNNER_SETTINGS =
  /^(?:(?:vitest|jest)\.(?:config|setup|workspace)\..*|\.mocharc\..*|setup[_-]?[Tt]ests?\.\w+|pytest\.ini|tox\.ini)$/;

const PROGRAM = /\.(?:java|kt|scala|groovy|rb|php|cs|fs|swift|c|cc|cpp|dart|exs|lua|pl|t|r|jl|sh|bash|bats|feature)$/i;
const DATA_FOLDER = /(?:^|\/)_*(?:fixtures?|snapshots?|mocks?|test[_-]?data)_*\//i;
const HELPER = /(?:^|[/_.-])(?:helpers?|support|utils?|common|setup)(?:\/|\.\w+$)/i;

export function roleOf(path: string, config: Config): Role {
  const name = baseName(path);
  if (INSTALLED.some((pattern) => pattern.test(name)) && !DATA_FOLDER.test(path)) return 'installed';
  return RUNNER_SETTINGS.test(name) || fileKind(path, config) === 'test' ? 'test' : 'code';
}

export const isTestData = (path: string): boolean => DATA_FOLDER.test(path);

/** Whether a file on the tests' side holds tests of its own, and is not only used by others. */
export function holdsTests(path: string, text: string): boolean {
  const language = languageOf(path);
  if (isTestData(path) && !language?.inlineTests) return false;
  return language?.testFiles ? language.testFiles.holdsTests(path, text) : PROGRAM.test(path) && !HELPER.test(path);
}

export const isRunnerSetting = (path: string): boolean => RUNNER_SETTINGS.test(baseName(path));
