/** One prompt of the user's, and all that the agent did for it. */
export interface Turn {
  previous?: Turn;
}

/** Bounds the memory that a very long transcript takes. A rewind past this many records goes unnoticed. */
const MAX_RECORDS = 100_000;

/** A transcript keeps the turns that its user took back by rewinding. This tells them from those that still stand. */
export class Turns {
  private readonly first: Turn = {};
  private readonly byRecord = new Map<string, Turn>();
  current = this.first;

  start(): void {
    this.current = { previous: this.current };
  }

  /** Notes that the record with this id belongs to the current turn. */
  add(id: string): void {
    if (this.byRecord.size >= MAX_RECORDS) this.byRecord.clear();
    this.byRecord.set(id, this.current);
  }

  /** Goes on from the turn of that record. */
  returnTo(id: string): void {
    this.current = this.byRecord.get(id) ?? this.current;
  }

  /** Takes back the turn of that record, and all later ones. */
  undoFrom(id: string): void {
    this.current = this.byRecord.get(id)?.previous ?? this.current;
  }

  undo(count: number): void {
    for (let left = count; left > 0 && this.current.previous; left--) this.current = this.current.previous;
  }

  undoAll(): void {
    this.current = this.first;
  }

  standing(): Set<Turn> {
    const turns = new Set<Turn>();
    for (let turn: Turn | undefined = this.current; turn; turn = turn.previous) turns.add(turn);
    return turns;
  }
}
