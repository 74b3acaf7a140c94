import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { configJsonSchema } from '../src/config/explain.js';
import { copyGrammars } from './copy-grammars.js';
import { REQUIREMENTS_PAGE, withRequirementsTable } from './requirements-table.js';
import { SOURCE_HASH_FILE, sourceHash } from './source-hash.js';
import { buildWithStableChunks } from './stable-chunks.js';

const REQUIRE_BANNER = "const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);";
const REQUIRE_BUILT_INS = 'var require=process.getBuiltinModule;';
/** A plain script has no `import.meta`. */
const SCRIPT_URL = "var scriptUrl=require('node:url').pathToFileURL(process.argv[1]).href;";

/** Large, and needed only by `serve` or `mcp`, so they come from `node_modules`. */
const INSTALLED = [
  'probot',
  '@electric-sql/pglite',
  'pg',
  'pg-boss',
  'drizzle-orm',
  '@modelcontextprotocol/sdk',
  'pino',
  'smee-client',
];

const common: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  minify: true,
  legalComments: 'eof',
  outdir: 'dist',
  logLevel: 'warning',
  banner: { js: REQUIRE_BANNER },
  define: { IS_BUNDLED: 'true' },
};

rmSync('dist', { recursive: true, force: true });
await buildWithStableChunks({ ...common, entryPoints: { program: 'src/cli/program.ts' }, external: INSTALLED });
// The hook is all in this file, and has no `import` of node:fs, which would load Node's streams too.
await build({
  ...common,
  entryPoints: { cli: 'src/cli/main.ts' },
  external: ['./program.js'],
  format: 'iife',
  globalName: 'cli',
  banner: { js: REQUIRE_BUILT_INS },
  footer: { js: 'await cli.main(process.argv.slice(2));' },
});
chmodSync('dist/cli.js', 0o755);
// A plain script, so that it runs with or without a `package.json` beside it.
await build({
  ...common,
  entryPoints: { action: 'src/action/main.ts' },
  alias: { undici: './scripts/without-undici.ts' },
  format: 'iife',
  banner: { js: `'use strict';${REQUIRE_BUILT_INS}${SCRIPT_URL}` },
  define: { ...common.define, 'import.meta.url': 'scriptUrl' },
});
// `prove` starts it inside the project under test.
await build({ ...common, entryPoints: { 'warm-runner': 'src/proof/runners/warm/main.ts' } });
await build({ ...common, entryPoints: { probot: 'src/app/inline.ts' } });
await build({ ...common, entryPoints: { index: 'src/index.ts' }, packages: 'external', minify: false, banner: {} });
copyGrammars('dist/grammars');
writeFileSync(SOURCE_HASH_FILE, sourceHash());

// The types take most of the time, and the tests need none.
if (!process.argv.includes('--no-types')) {
  execFileSync('npx', ['tsc', '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
}
writeFileSync('schema.json', `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
writeFileSync(REQUIREMENTS_PAGE, withRequirementsTable(readFileSync(REQUIREMENTS_PAGE, 'utf8')));
