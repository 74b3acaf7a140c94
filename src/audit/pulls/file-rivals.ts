import type { Config } from '../../config/schema.js';
import { RivalIndex, sketchOf } from '../../research/index.js';
import type { BacklogItem, BadRow } from '../backlog.js';

/** Finds rivals among the rows of a file: it sees them all in the first pass, and tells each in the second. */
export class FileRivals {
  private readonly index = new RivalIndex();

  constructor(private readonly config: Config) {}

  async *noting(rows: AsyncIterable<BacklogItem | BadRow>): AsyncGenerator<BacklogItem | BadRow> {
    for await (const row of rows) {
      // A clone's changes have been merged, so they compete with nothing.
      if ('pullRequest' in row && !row.commit && row.pullRequest.isOpen !== false) {
        const { number } = row.pullRequest;
        if (number !== undefined) this.index.add(sketchOf({ ...row.pullRequest, number }, this.config));
      }
      yield row;
    }
  }

  async *telling(items: AsyncIterable<BacklogItem>): AsyncGenerator<BacklogItem> {
    for await (const item of items) {
      if ('issue' in item || item.pullRequest.number === undefined) yield item;
      else yield { ...item, facts: { ...item.facts, rivals: this.index.rivalsOf(item.pullRequest.number) } };
    }
  }
}
