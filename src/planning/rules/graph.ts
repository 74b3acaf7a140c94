/** Each issue to the issues that it waits for. Nothing here recurses, so a chain can be any depth. */
export type Graph = ReadonlyMap<number, readonly number[]>;

export function reversed(graph: Graph): Graph {
  const back = new Map<number, number[]>([...graph.keys()].map((node) => [node, []]));
  for (const [node, targets] of graph) for (const target of targets) back.get(target)?.push(node);
  return back;
}

function finishingOrder(graph: Graph): number[] {
  const order: number[] = [];
  const seen = new Set<number>();
  const stack = [...graph.keys()].map((node) => ({ node, finished: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.finished) order.push(top.node);
    else if (!seen.has(top.node)) {
      seen.add(top.node);
      stack.push({ node: top.node, finished: true });
      for (const node of graph.get(top.node) ?? []) stack.push({ node, finished: false });
    }
  }
  return order;
}

/** The groups of issues that wait for each other (Kosaraju's algorithm), a self-reference included. */
export function cyclicGroups(graph: Graph): number[][] {
  const back = reversed(graph);
  const placed = new Set<number>();
  const groups: number[][] = [];
  for (const root of finishingOrder(graph).reverse()) {
    if (placed.has(root)) continue;
    const group = [root];
    placed.add(root);
    for (const member of group) {
      for (const node of back.get(member) ?? []) {
        if (!placed.has(node)) group.push(node);
        placed.add(node);
      }
    }
    if (group.length > 1 || graph.get(root)?.includes(root)) groups.push(group.sort((a, b) => a - b));
  }
  return groups.sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0));
}

/** The shortest chain from an issue back to itself, both ends included. */
export function cycleThrough(start: number, graph: Graph): number[] | undefined {
  const cameFrom = new Map<number, number>();
  const queue = [start];
  for (const node of queue) {
    for (const next of graph.get(node) ?? []) {
      if (next === start) {
        const chain = [start];
        for (let at: number | undefined = node; at !== undefined; at = cameFrom.get(at)) chain.push(at);
        return chain.reverse();
      }
      if (!cameFrom.has(next)) queue.push(next);
      cameFrom.set(next, cameFrom.get(next) ?? node);
    }
  }
  return undefined;
}

/**
 * Sorts the issues into layers, each of which waits only for earlier ones. Issues in or behind a cycle are left out.
 */
export function layers(graph: Graph): number[][] {
  const back = reversed(graph);
  const waiting = new Map([...graph].map(([node, targets]) => [node, targets.length]));
  const result: number[][] = [];
  for (let layer = [...graph.keys()].filter((node) => waiting.get(node) === 0); layer.length > 0; ) {
    result.push(layer.sort((a, b) => a - b));
    layer = layer.flatMap((done) =>
      (back.get(done) ?? []).filter((node) => waiting.set(node, (waiting.get(node) ?? 0) - 1).get(node) === 0),
    );
  }
  return result;
}

/** How many nodes can be reached from `start`, following at most `maxSteps` edges. */
export function reach(start: number, graph: Graph, maxSteps: number): number {
  const seen = new Set([start]);
  let steps = 0;
  for (const node of seen) {
    for (const next of graph.get(node) ?? []) {
      if (++steps > maxSteps) return seen.size - 1;
      seen.add(next);
    }
  }
  return seen.size - 1;
}
