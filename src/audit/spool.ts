import { randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BATCH_CHARS = 256 * 1024;

/** Drains `values` onto the disk and gives them back for a second pass, so that memory holds none of them. */
export async function spool<T>(values: AsyncIterable<T>): Promise<AsyncIterable<T>> {
  const path = join(tmpdir(), `proofgate-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  // The open handle outlives the name, so nothing is left behind however the process ends.
  await rm(path);
  try {
    let batch = '';
    for await (const value of values) {
      batch += `${JSON.stringify(value)}\n`;
      if (batch.length < BATCH_CHARS) continue;
      await file.appendFile(batch);
      batch = '';
    }
    await file.appendFile(batch);
  } catch (error) {
    await file.close();
    throw error;
  }
  return (async function* replay(): AsyncGenerator<T> {
    let pending = '';
    for await (const chunk of file.createReadStream({ start: 0, encoding: 'utf8' })) {
      const [head = '', ...rest]: string[] = chunk.split('\n');
      pending += head;
      for (const next of rest) {
        yield JSON.parse(pending);
        pending = next;
      }
    }
  })();
}
