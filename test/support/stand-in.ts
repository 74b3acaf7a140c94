import { afterEach, beforeEach } from 'vitest';
import { GitHub } from './github/server.js';

/** A fresh stand-in for each test, with one repository. Read `github` and `repo` inside the test. */
export function useStandIn(options) {
  const world = {};
  beforeEach(async () => {
    world.github = await GitHub.start(options);
    world.repo = world.github.repo();
    world.repo.permissions = { maintainer: 'write', owner: 'admin' };
  });
  afterEach(() => world.github.stop());
  return world;
}
