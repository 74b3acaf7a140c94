import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BuildOptions, build, type Plugin, transform } from 'esbuild';

/** The toolkit's own HTTP clients go unused, and would add 400 KB to what the Action loads first. */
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

/** Neither a module nor CommonJS, so that it runs with or without a `package.json` beside it. */
const LOADER = `
const loaded = {};
function load(name) {
  if (!Object.hasOwn(PARTS, name)) return process.getBuiltinModule(name);
  if (!loaded[name]) {
    loaded[name] = { exports: {} };
    const run = process.getBuiltinModule('node:vm').compileFunction(PARTS[name], ['require', 'module'], { filename: name });
    run(load, loaded[name]);
  }
  return loaded[name].exports;
}
load('./action.js');
`;

const asciiLiteral = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * The Action must be one file, and Node parses all of a file before it runs any, which took longer than a round trip
 * to GitHub. So the parts that the Action imports lazily are packed as strings, each compiled when it is first needed.
 */
export async function bundleAction(options: BuildOptions, outfile: string): Promise<void> {
  const { outputFiles } = await build({
    ...options,
    entryPoints: { action: 'src/action/main.ts' },
    splitting: true,
    banner: {},
    // Only a library's `createRequire` reads it, and any absolute path will do.
    define: { 'import.meta.url': 'process.execPath' },
    plugins: [dropToolkitClients],
    write: false,
  });
  const parts = await Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const { code } = await transform(text, {
        format: 'cjs',
        minify: options.minify,
        legalComments: 'eof',
        supported: { 'dynamic-import': false },
      });
      return `${asciiLiteral(`./${basename(path)}`)}: ${asciiLiteral(`'use strict';${code}`)},`;
    }),
  );
  writeFileSync(
    outfile,
    `// Made by \`npm run bundle\` from src/action/.\nconst PARTS = {\n${parts.sort().join('\n')}\n};${LOADER}`,
  );
}
