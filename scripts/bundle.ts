import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { configJsonSchema } from '../src/config/explain.js';
import { bundleAction } from './bundle-action.js';

const REQUIRE_BANNER =
  "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);";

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
await bundleAction(common, 'dist/action.js');
await build({ ...common, entryPoints: { index: 'src/index.ts' }, packages: 'external', minify: false, banner: {} });

execFileSync('npx', ['tsc', '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
writeFileSync('schema.json', `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
