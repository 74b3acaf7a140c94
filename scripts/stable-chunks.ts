import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { type BuildOptions, build, type Metafile } from 'esbuild';

const asName = (path: string): string =>
  path
    .replace(/^src\/|^.*node_modules\/@?|\.\w+$/g, '')
    .replaceAll('/', '-')
    .toLowerCase();

/** A chunk is named for the file that starts it. A shared one is named for the largest file in it. */
function stableName({ entryPoint, inputs }: Metafile['outputs'][string]): string {
  if (entryPoint) return `${asName(entryPoint)}.js`;
  const [largest = 'helpers'] = Object.keys(inputs).sort((a, b) => inputs[b].bytesInOutput - inputs[a].bytesInOutput);
  return `shared-${asName(largest)}.js`;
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
  const names = new Map(chunks.map((path) => [basename(path), stableName(metafile.outputs[path])]));
  if (new Set(names.values()).size < names.size) throw new Error(`Two chunks share a name: ${[...names.values()]}`);
  const renamed = (text: string): string => text.replace(/\b[A-Z\d]{8}\.js/g, (name) => names.get(name) ?? name);
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(renamed(relative('.', path)), renamed(text));
  }
}
