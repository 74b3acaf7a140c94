import { basename, dirname, join } from 'node:path';
import { linkIfFree, makeFolder, move } from './disk.js';
import { digestAt, foldersAbove, statOf, statWithin } from './file-state.js';

/** Holds the versions of files that would otherwise be lost. A path's second version goes below `version-2`, and so on. */
export class KeptFiles {
  private readonly digests = new Map<string, string>();

  constructor(readonly folder: string) {}

  get exists(): boolean {
    return statOf(this.folder) !== undefined;
  }

  /** Leaves `file` where it is, so that a restore which is cut short can be repeated. */
  addOriginal(path: string, file: string): void {
    const place = this.placeFor(path, digestAt(dirname(file), basename(file)));
    if (place) linkIfFree(file, place);
  }

  /** Moves `file` here. Without a `digest` its bytes may yet change, so it is kept even beside an equal one. */
  take(path: string, file: string, digest: string | undefined): void {
    const place = this.placeFor(path, digest);
    if (place) move(file, place);
  }

  /** `undefined` where these bytes are kept already. */
  private placeFor(path: string, digest: string | undefined): string | undefined {
    for (let number = 1; ; number++) {
      const name = number === 1 ? path : join(`version-${number}`, path);
      if (foldersAbove(name).some((folder) => statWithin(this.folder, folder)?.isDirectory() === false)) continue;
      const place = join(this.folder, name);
      if (!statOf(place)) {
        makeFolder(dirname(place));
        return place;
      }
      if (!this.digests.has(name)) this.digests.set(name, digestAt(this.folder, name));
      if (this.digests.get(name) === digest) return undefined;
    }
  }
}
