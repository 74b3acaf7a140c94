import { CLI, runNode } from '../test/support/processes.js';

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** The longest chain of requests in which each began after the one before had ended. */
export function roundTrips(requests) {
  const depths = [];
  for (const request of requests) {
    depths.push(1 + Math.max(0, ...depths.filter((_, at) => requests[at].endedAt <= request.startedAt)));
  }
  return Math.max(0, ...depths);
}

/** The median time of each Node command line in milliseconds, as whole processes, interleaved. Exit code 2 is a fault. */
export async function timeProcesses(commands: string[][], rounds: number, cwd: string): Promise<number[]> {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, args] of commands.entries()) {
      const start = performance.now();
      const { code, stderr } = await runNode(args, { cwd });
      times[at].push(performance.now() - start);
      if (code > 1) throw new Error(`${args.join(' ')}: ${stderr}`);
    }
  }
  return times.map(median);
}

const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** One run of the CLI as a whole process, with its peak of resident memory. */
export async function measureCli(args: string[], cwd?: string) {
  const start = performance.now();
  const { stdout, stderr } = await runNode(['--import', PRINT_PEAK, CLI, ...args], { cwd });
  const peakMb = Number(stderr.trim().split('\n').at(-1)) / 1024;
  return { stdout, seconds: (performance.now() - start) / 1000, peakMb };
}
