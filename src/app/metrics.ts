import type { JobCounts } from '../store/job-table.js';

const COUNTERS = {
  http_requests_total: 'Requests to the App, by route and status.',
  jobs_total: 'Attempts at jobs, by kind and outcome.',
  job_seconds_total: 'Time spent on those attempts, by kind.',
  github_requests_total: 'Requests to GitHub, by method and status; 0 is no answer.',
  redeliveries_total: 'Missed webhooks that GitHub was asked to send again.',
};

type Samples = Iterable<[labels: string, value: number]>;

function family(name: string, type: string, help: string, samples: Samples): string {
  const lines = [...samples].map(([labels, value]) => `${name}${labels && `{${labels}}`} ${value}\n`);
  return `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n${lines.join('')}`;
}

const gauge = (name: string, help: string, value: number): string => family(name, 'gauge', help, [['', value]]);

function queueGauges(jobs: JobCounts): string[] {
  return [
    family('proofgate_jobs', 'gauge', 'Jobs in the queue that all processes share, by state.', [
      ['state="waiting"', jobs.waiting],
      ['state="active"', jobs.active],
      ['state="set_aside"', jobs.setAside],
    ]),
    gauge('proofgate_oldest_waiting_job_seconds', 'Age of the oldest job that waits.', jobs.oldestWaitingSeconds),
  ];
}

/** Counters in Prometheus's text format. No label holds a user's text or a repository's name. */
export class Metrics {
  private readonly counters = new Map(Object.keys(COUNTERS).map((name) => [name, new Map<string, number>()]));

  count(name: keyof typeof COUNTERS, labels: Record<string, string | number> = {}, by = 1): void {
    const key = Object.entries(labels)
      .map(([label, value]) => `${label}="${value}"`)
      .join(',');
    const samples = this.counters.get(name);
    samples?.set(key, (samples.get(key) ?? 0) + by);
  }

  /** `jobs` is absent while the database is out of reach. */
  render(jobs: JobCounts | undefined, pausedInstallations: number, issuesInMemory: number): string {
    const { rss, heapUsed } = process.memoryUsage();
    return [
      ...Object.entries(COUNTERS).map(([name, help]) =>
        family(`proofgate_${name}`, 'counter', help, this.counters.get(name) ?? []),
      ),
      ...(jobs ? queueGauges(jobs) : []),
      gauge('proofgate_database_up', 'Whether the database answers.', jobs ? 1 : 0),
      gauge('proofgate_paused_installations', 'Installations that wait for GitHub.', pausedInstallations),
      gauge('proofgate_issues_in_memory', 'Issues in the duplicate indexes of this process.', issuesInMemory),
      gauge('process_resident_memory_bytes', 'Resident memory.', rss),
      gauge('nodejs_heap_size_used_bytes', 'JavaScript heap in use.', heapUsed),
    ].join('');
  }
}
