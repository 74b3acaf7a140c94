import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lockFolder } from '../../src/store/folder-lock.js';
import { tempFolder } from '../support/processes.js';

it.each([
  ['a short path', 'data'],
  ['a path too long for a socket', 'd'.repeat(120)],
])('gives a folder with %s to one of several, and to another once that lets go', async (_name, name) => {
  const folder = join(tempFolder(), name);
  mkdirSync(folder);
  const tries = await Promise.allSettled([lockFolder(folder), lockFolder(folder), lockFolder(folder)]);
  const won = tries.filter(({ status }) => status === 'fulfilled');
  expect(won).toHaveLength(1);
  expect(tries.find(({ reason }) => reason).reason.message).toMatch(/another Proofgate process.*DATABASE_URL/);
  await won[0].value();
  await (await lockFolder(folder))();
});

it('takes over what a backup has made of the lock', async () => {
  const folder = tempFolder({ lock: '' });
  const unlock = await lockFolder(folder);
  await expect(lockFolder(folder)).rejects.toThrow('is locked');
  await unlock();
});
