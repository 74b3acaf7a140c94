import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { configJsonSchema } from '../src/config/explain.js';

const REQUIRE_BANNER =
  "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);";

const SCRIPT_BANNER =
  "'use strict';var __entry=process.argv[1],require=process.getBuiltinModule('node:module').createRequire(__entry);";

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
};

/** The toolkit's own HTTP clients go unused, and would add 400 KB for the Action to parse at every start. */
const dropToolkitClients: Plugin = {
  name: 'drop-toolkit-clients',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/(oidc-)?utils\.js$/ }, ({ path, resolveDir, importer }) =>
      /@actions.(core.lib.core|github.lib.github)\.js$/.test(importer)
        ? { path: join(resolveDir, path), sideEffects: false }
        : undefined,
    );
  },
};

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  entryPoints: { cli: 'src/cli/main.ts' },
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  external: [...INSTALLED, './hook.js'],
});
chmodSync('dist/cli.js', 0o755);
// One file of its own, since a hook runs at every tool call.
await build({ ...common, entryPoints: { hook: 'src/cli/hook.ts' }, banner: {} });
// Neither a module nor CommonJS, so that it runs with or without a `package.json` beside it.
await build({
  ...common,
  entryPoints: { action: 'src/action/main.ts' },
  format: 'iife',
  banner: { js: SCRIPT_BANNER },
  define: { 'import.meta.url': '__entry' },
  plugins: [dropToolkitClients],
});
await build({ ...common, entryPoints: { index: 'src/index.ts' }, packages: 'external', minify: false, banner: {} });
if (process.argv.includes('--types'))
  execFileSync('npx', ['tsc', '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
writeFileSync('schema.json', `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
