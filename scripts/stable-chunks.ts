import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { type BuildOptions, build, type Metafile } from 'esbuild';

/** A chunk is named for the file that starts it. A shared one is named for the chunks that use it. */
function stableName(chunk: string, { outputs }: Metafile): string {
  const own = (path: string): string =>
    (outputs[path].entryPoint ?? '')
      .replace(/^src\/|\.ts$/g, '')
      .replace(/^node_modules\/@?([\w-]+).*/, '$1')
      .replaceAll('/', '-');
  if (own(chunk)) return `${own(chunk)}.js`;
  const users = Object.keys(outputs).filter(
    (path) => own(path) && outputs[path].imports.some((used) => used.path === chunk),
  );
  const names = users.map((path) => own(path).split('-').at(-1));
  return `shared-${names.sort().join('-')}.js`;
}

/** esbuild needs a hash to tell chunks apart, and a hash would rename them in git at every change. */
export async function buildWithStableChunks(options: BuildOptions): Promise<void> {
  const { outputFiles, metafile } = await build({
    ...options,
    splitting: true,
    chunkNames: 'chunks/[hash]',
    metafile: true,
    write: false,
  });
  const chunks = Object.keys(metafile.outputs).filter((path) => path.includes('/chunks/'));
  const names = new Map(chunks.map((path) => [basename(path), stableName(path, metafile)]));
  if (new Set(names.values()).size < names.size) throw new Error(`Two chunks share a name: ${[...names.values()]}`);
  const renamed = (text: string): string => text.replace(/\b[A-Z\d]{8}\.js/g, (name) => names.get(name) ?? name);
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(renamed(relative('.', path)), renamed(text));
  }
}
