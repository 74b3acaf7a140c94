import { matchesGlob } from '../config/patterns.js';
import type { Config } from '../config/schema.js';

/**
 * - `behaviour`: defines how the project builds or runs (workflows, Dockerfile, hooks)
 * - `source`: code in a programming language
 * - `settings`: manifests, data and other text that is neither code nor docs
 * - `meta`: README, licence, changelog
 * - `generated`: also lock files, vendored code and binary assets
 */
export type FileKind = 'behaviour' | 'source' | 'settings' | 'test' | 'docs' | 'meta' | 'generated';

const GENERATED =
  /(?:^|(?<!src)\/)(?:node_modules|vendor|vendored|third[_-]party|dist|generated|__generated__|\.yarn)\/|(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|packages\.lock\.json)$|\.(?:lockb?|lockfile|map|min\.js|min\.css|pb\.go|pb\.cc|pb\.h|g\.dart|designer\.cs)$|[._](?:generated|gen)\.\w+$|_pb2(?:_grpc)?\.pyi?$/i;
const ASSET = /\.(?:png|jpe?g|gif|svg|ico|webp|woff2?|ttf|mp4|pdf|zip|gz|jar|wasm)$/i;
const TEST_FOLDER =
  /^(?:t|testing)\/|(?:^|\/)(?:(?:[aiu]|md|unit|func|self|sys)?tests?|regress|specs?|__tests?__|__mocks__|(?:__)?snapshots(?:__)?|(?:__)?fixtures(?:__)?|test[_-]?(?:data|cases|suite|fixtures)|e2e|cypress|[\w.-]{1,60}[._-](?:tests?|e2e)|[\w.]{1,60}\.specs|integration\/cases|features\/(?:bootstrap|step_definitions|steps)|(?:e2e|tests?)[_-][\w-]{1,40})\//i;
const TEST_FILE =
  /[._-](?:tests?|spec|e2e|cy|test-d|unittest|tftest)\.\w+$|(?:^|\/)(?:test[_-][^/]*|tests?\.\w+|conftest\.py)$|\.(?:snap|golden|bats|feature|phpt|robot|t)$/i;
const TEST_CLASS =
  /(?:[a-z\d](?:Tests?|TestCase|IT|Spec|Suite)|(?:^|\/)Test[A-Z]\w*)\.(?:java|kt|scala|groovy|cs|fs|vb|php|swift|m)$|[a-z]Tests?\//;
const META =
  /(?:^|\/)(?:readme|licen[cs]e|copying|notice|changelog|changes|history|authors|codeowners)(?:[._-][\w-]+)?(?:\.(?:md|rst|txt|adoc))?$|^\.changeset\//i;
const BEHAVIOUR =
  /^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|husky|githooks|ci)\/|^(?:\.\w+\/)?hooks\/|(?:^|\/)commands\/.*\.md$|(?:^|\/)(?:(?:docker|container|make|jenkins|just)file(?:\.(?!md$)[\w-]+)?|(?:docker-)?compose\.ya?ml|action\.ya?ml|\.gitlab-ci\.yml)$/i;
const PROSE = /\.(?:mdx?|markdown|rst|adoc|asciidoc|rdoc|pod|org|[1-8])$/i;
const DOCS_FOLDER = /^(?:docs?(?:[_-]src)?|documentation|website|site|man)\/|(?:^|\/)(?:docs|examples?|samples?)\//i;
const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyx?|pxi|go|rs|java|kts?|scala|groovy|rb|php|cs|fs|vb|swift|mm?|c|cc|cpp|cxx|h|hpp|dart|exs?|erl|hs|ml|clj|lua|pl|pm|r|jl|zig|nim|sol|sh|bash|zsh|ps1|sql|tf)$/i;
const TOOL_SETTINGS = /(?:^|\/)(?:\.[^/]+|[^/]+\.config\.\w+|setup\.py|[^/]+\.gradle\.kts)$/i;

export function fileKind(path: string, config: Config): FileKind {
  const { tests, docs, generated, source } = config.paths;
  if (matchesGlob(path, generated)) return 'generated';
  if (matchesGlob(path, tests)) return 'test';
  if (matchesGlob(path, docs)) return 'docs';
  if (matchesGlob(path, source)) return 'source';
  if (path.startsWith('.github/workflows/')) return 'behaviour';
  // Snapshots and fixtures often sit in a `dist/` or `node_modules/` folder of their own, below the tests.
  const testsAt = path.search(TEST_FOLDER);
  const generatedAt = path.search(GENERATED);
  if (generatedAt !== -1 && (testsAt === -1 || generatedAt < testsAt)) return 'generated';
  if (META.test(path) && !CODE.test(path)) return 'meta';
  if (PROSE.test(path) && (testsAt === -1 || /^\/?specs?\//i.test(path.slice(testsAt)))) {
    return BEHAVIOUR.test(path) && !DOCS_FOLDER.test(path) ? 'behaviour' : 'docs';
  }
  if (testsAt !== -1 || TEST_FILE.test(path) || TEST_CLASS.test(path)) return 'test';
  // JVM packages are folders, so `com/example/` under `src/` is source.
  if (DOCS_FOLDER.test(path.split(/(?:^|\/)src\//)[0]?.concat('/') ?? '')) return 'docs';
  if (BEHAVIOUR.test(path)) return 'behaviour';
  if (ASSET.test(path)) return 'generated';
  return CODE.test(path) && !TOOL_SETTINGS.test(path) ? 'source' : 'settings';
}
