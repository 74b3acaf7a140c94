import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { PRIVATE_FILE, PRIVATE_FOLDER } from './state.js';

/** Writes a file of the state folder aside and then renames it, so that no reader sees half of it. */
export async function writeWhole(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), PRIVATE_FOLDER);
  const aside = `${path}.${process.pid}`;
  try {
    await writeFile(aside, text, { ...PRIVATE_FILE, flush: true });
    await rename(aside, path);
  } finally {
    await rm(aside, { force: true });
  }
}
