const DAY_MS = 86_400_000;
const START = Date.UTC(2026, 5, 22);
const HOME = 'https://github.example/acme/app';

const AREAS = ['Export', 'Login', 'Sync', 'Search', 'Billing', 'The calendar', 'Upload', 'Printing', 'The editor'];
const COMPLAINTS = [
  'is broken',
  'does not work on my phone',
  'is slow',
  'crashes sometimes',
  'looks wrong',
  'hangs',
  'fails after the update',
];
const ARCHETYPES = {
  'reliability-fixer': 0.42,
  'product-implementer': 0.72,
  'repository-hygienist': 0.82,
  'perf-optimizer': 0.89,
  'maintainability-refactorer': 0.94,
  'platform-gardener': 0.97,
  'security-hardener': 0.99,
  'research-prototyper': 1,
};
const MISS_RATES = {
  'given-when-then': 0.8,
  estimate: 0.68,
  prioritized: 0.6,
  risks: 0.52,
  'success-metrics': 0.45,
  'root-cause': 0.33,
  testable: 0.25,
  examples: 0.18,
};

export function trendIssue(fields = {}) {
  const usual = { title: 'Export is broken', open: true, score: 4, state: 'needs-refinement', question: false };
  return { ...usual, archetype: 'reliability-fixer', missed: ['estimate'], ...fields };
}

/** Half a year of a made-up repository, the same every time. */
export function sampleTrends() {
  let seed = 7;
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const within = (score) => Math.min(10, Math.max(1, Math.round(score)));
  const issues = Array.from({ length: 340 }, (_, at) => {
    const age = (at + 6 * random()) / 346;
    const createdAt = new Date(START + age * 181 * DAY_MS).toISOString();
    const first = within(0.2 + 2 * age + 3.4 * (random() + random()));
    const score = within(first + (random() < 0.45 ? 3 * random() + age : 0));
    const kind = random();
    return trendIssue({
      number: at + 1,
      title: `${AREAS[at % AREAS.length]} ${COMPLAINTS[at % COMPLAINTS.length]}`,
      url: `${HOME}/issues/${at + 1}`,
      open: random() < 0.3,
      createdAt,
      score,
      state: score >= 6 ? 'ready' : score + 2 * random() < 3.8 ? 'needs-info' : 'needs-refinement',
      archetype: Object.keys(ARCHETYPES).find((name) => kind <= ARCHETYPES[name]),
      question: at % 29 === 0,
      missed: Object.keys(MISS_RATES).filter((id) => random() < MISS_RATES[id]),
      history: [{ score: first, at: createdAt }],
    });
  });
  const failures = [
    ['docker compose fails: port 5432 is already allocated', 14],
    ['make seed fails: relation "accounts" does not exist', 6],
    ['Reported as done while npm test fails: snapshot is obsolete', 3],
  ].map(([title, count], at) => {
    const number = 338 - 21 * at;
    return { title, count, number, url: `${HOME}/issues/${number}`, lastSeenAt: `2026-12-${18 - 3 * at}` };
  });
  return { subject: 'acme/app', url: HOME, generatedAt: '2026-12-20T09:00:00Z', issues, failures };
}
