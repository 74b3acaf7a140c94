/** Each issue to the issues that it waits for. Nothing here recurses, so a chain can be any depth. */
export type Graph = ReadonlyMap<number, readonly number[]>;
export declare function reversed(graph: Graph): Graph;
/** The groups of issues that wait for each other (Kosaraju's algorithm), a self-reference included. */
export declare function cyclicGroups(graph: Graph): number[][];
/** The shortest chain from an issue back to itself, both ends included. */
export declare function cycleThrough(start: number, graph: Graph): number[] | undefined;
/**
 * Sorts the issues into layers, each of which waits only for earlier ones. Issues in or behind a cycle are left out.
 */
export declare function layers(graph: Graph): number[][];
/** How many nodes can be reached from `start`, following at most `maxSteps` edges. */
export declare function reach(start: number, graph: Graph, maxSteps: number): number;
