import { cpus, totalmem } from 'node:os';

const BENCHMARKS = [
  'action',
  'start-up',
  'cost',
  'prove',
  'scoring',
  'growth',
  'reports',
  'audit',
  'related-code',
  'transcripts',
  'hook',
  'app',
  'memory',
  'verdict',
  'many-checks',
];

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark called ${unknown}. Choose from ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`,
);
for (const name of wanted.length > 0 ? wanted : BENCHMARKS) {
  console.log(`\n## ${name}\n`);
  try {
    console.log(await (await import(`./${name}.js`)).run());
  } catch (error) {
    // The others are still worth having, as when Danger cannot be installed.
    console.error(error);
    process.exitCode = 1;
  }
}
