import { matchesGlob } from '../config/globs.js';
import type { Config } from '../config/schema.js';
import { anyOf, anyOfExactly } from '../text/patterns.js';

/**
 * - `behaviour`: defines how the project builds or runs (workflows, Dockerfile, hooks)
 * - `source`: code in a programming language
 * - `settings`: manifests, data and other text that is neither code nor docs
 * - `meta`: README, licence, changelog
 * - `generated`: also lock files, vendored code and binary assets
 */
export type FileKind = 'behaviour' | 'source' | 'settings' | 'test' | 'docs' | 'meta' | 'generated';

const folder = (...names: RegExp[]): RegExp => new RegExp(`(?:^|/)(?:${anyOf(...names).source})/`, 'i');
const fileName = (...names: RegExp[]): RegExp => new RegExp(`(?:^|/)(?:${anyOf(...names).source})$`, 'i');

const GENERATED = anyOf(
  /(?:^|(?<!src)\/)(?:node_modules|vendor|vendored|third[_-]party|dist|generated|__generated__|\.yarn)\//,
  fileName(/package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|packages\.lock\.json/),
  /\.(?:lockb?|lockfile|map|min\.js|min\.css|pb\.go|pb\.cc|pb\.h|g\.dart|designer\.cs)$/,
  /[._](?:generated|gen)\.\w+$|_pb2(?:_grpc)?\.pyi?$/,
);
const ASSET = /\.(?:png|jpe?g|gif|svg|ico|webp|woff2?|ttf|mp4|pdf|zip|gz|jar|wasm)$/i;
const TEST_FOLDER = anyOf(
  /^(?:t|testing)\//,
  folder(
    /(?:[aiu]|md|unit|func|self|sys|auto)?tests?|regress|specs?|e2e|cypress|testthat/,
    /__tests?__|__mocks__|(?:__)?(?:snapshots|fixtures)(?:__)?|test[_-]?(?:data|cases|suite|fixtures)/,
    /[\w.-]{1,60}[._-](?:(?:unit|ui|integration|functional)?tests?|e2e)|[\w.]{1,60}\.specs/, // App.UnitTests
    /(?:e2e|(?:unit|local|integration)?_?tests?)[_-][\w-]{1,40}|[uf]t_\w{1,40}/, // UnitTests_Screen, ut_screen
    /integration\/cases|features\/(?:bootstrap|step_definitions|steps)/,
  ),
);
const TEST_FILE = anyOf(
  /[._-](?:tests?|spec|e2e|cy|test-d|unittests?|integtest|tftest)\.\w+$/, // total.test.ts
  fileName(/(?:test[_-]|tst_)[^/]*|tests?\.\w+|conftest\.py/), // test_total.py
  /\.(?:snap|golden|bats|feature|phpt|robot|t)$/,
);
const TEST_CLASS = anyOfExactly(
  /[a-z\d](?:Tests?|TestCase|IT|Spec|Suite)\.(?:java|kt|scala|groovy|cs|fs|vb|php|swift|mm?)$/, // TotalTest.kt
  /(?:^|\/)Test[A-Z]\w*\.(?:java|kt|scala|groovy|cs|fs|vb|php|swift|mm?)$/, // TestTotal.java
  /[a-z\d]Tests?\.(?:cc|cpp|cxx|h|hpp)$/, // CursorTests.cpp
  /[a-zA-Z]Tests?\//, // androidTest/, AppUITests/
);
/** Maven, Gradle and Swift keep the product here, whatever its classes are called. */
const PRODUCT_FOLDER = /(?:^|\/)src\/main\/|^Sources\//;
const META_NAMES = /readme|licen[cs]e|copying|notice|changelog|changes|history|authors|codeowners/;
const META = anyOf(
  fileName(new RegExp(`(?:${META_NAMES.source})(?:[._-][\\w-]+)?(?:\\.(?:md|rst|txt|adoc))?`)),
  /^\.changeset\//,
);
const BEHAVIOUR = anyOf(
  /^\.github\/(?:workflows|actions)\/|^\.(?:circleci|buildkite|husky|githooks|ci)\//,
  /^(?:\.\w+\/)?hooks\/|(?:^|\/)commands\/.*\.md$/, // an agent's hooks and commands
  fileName(/(?:docker|container|make|jenkins|just)file(?:\.(?!md$)[\w-]+)?/),
  fileName(/(?:docker-)?compose\.ya?ml|action\.ya?ml|\.gitlab-ci\.yml/),
);
const PROSE = /\.(?:mdx?|markdown|rst|adoc|asciidoc|rdoc|pod|org|[1-8])$/i;
const DOCS_FOLDER = /^(?:docs?(?:[_-]src)?|documentation|website|site|man)\/|(?:^|\/)(?:docs|examples?|samples?)\//i;
const CODE = anyOf(
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyx?|pxi|rb|php|lua|pl|pm|r|jl|sh|bash|zsh|ps1|sql|tf)$/,
  /\.(?:go|rs|java|kts?|scala|groovy|cs|fs|vb|swift|mm?|c|cc|cpp|cxx|h|hpp|dart|exs?|erl|hs|ml|clj|zig|nim|sol)$/,
);
/** Settings that are written in a programming language. */
const SETTINGS_AS_CODE = fileName(
  /\.[^/]+|[^/]+\.(?:config|conf)\.\w+|(?:gulp|grunt|nox)file\.\w+/, // .eslintrc.js, vite.config.ts
  /setup\.py|mix\.exs|[^/]+\.gradle\.kts/, // manifests
  /config\/(?:\w+\.exs|(?:environments|initializers)\/\w+\.rb)/, // Elixir, Rails
);
const SWIFT_MANIFEST = /(?:^|\/)Package(?:@[\w.-]+)?\.swift$/;

/** `config/test.exs` holds settings, and `src/main/java/TestRunner.java` is the product. */
function isMisleadinglyNamed(path: string): boolean {
  if (/(?:^|\/)config\/(?:environments\/)?test\.\w+$/.test(path)) return true;
  return PRODUCT_FOLDER.test(path) && /\.(?:java|kt|scala|swift)$/.test(path) && !/Tests(?:\/|\.swift$)/.test(path);
}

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
  const isNamedAsTest = (TEST_FILE.test(path) || TEST_CLASS.test(path)) && !isMisleadinglyNamed(path);
  if (testsAt !== -1 || isNamedAsTest) return 'test';
  // JVM packages are folders, so `com/example/` under `src/` is source.
  if (DOCS_FOLDER.test(path.split(/(?:^|\/)src\//)[0]?.concat('/') ?? '')) return 'docs';
  if (BEHAVIOUR.test(path)) return 'behaviour';
  if (ASSET.test(path)) return 'generated';
  return CODE.test(path) && !SETTINGS_AS_CODE.test(path) && !SWIFT_MANIFEST.test(path) ? 'source' : 'settings';
}

const BENCHMARKS = /(?:^|\/)(?:[\w-]*[_-])?bench(?:es|marks?|marking)?\/|[._-]bench(?:mark)?\.\w+$/i;

const RARELY_TESTED = anyOf(
  BENCHMARKS,
  /^(?:\.[\w-]+|ci|scripts?|tools|tooling|hack|build|dev|devtools)\//, // what builds the product
  /^(?!.*(?:^|\/)(?:src|lib|app)\/).*\/scripts\//, // packages/web/scripts/
  /(?:^|\/)(?:projenrc|xtask|buildSrc|build-logic|build-support|fuzz)\//, // the folders of build tools
  /(?:^|\/)(?:locales?|translations)\//,
  /^(?:demos?|playground)\//,
  /\.(?:d\.[cm]?ts|stories\.\w+|tf)$/, // type declarations, Storybook, Terraform
);

export const isBenchmark = (path: string): boolean => BENCHMARKS.test(path);

/** Code that few projects test. */
export const isRarelyTested = (path: string): boolean => RARELY_TESTED.test(path);
