// Writes to the checkout that it is started in, as editors and servers do, until its input ends.
// It prints each line once it is written. It never overwrites a line of its own, so none may go missing.
import { appendFileSync, openSync, renameSync, writeFileSync, writeSync } from 'node:fs';

const [stagingFile] = process.argv.slice(2);
const buffers = new Map();
const descriptors = new Map();

/** An editor writes all that it has in its buffer. */
function buffer(path, line) {
  buffers.set(path, (buffers.get(path) ?? '') + line);
  return buffers.get(path);
}

const WAYS = {
  appended: (path, line) => appendFileSync(path, line),
  held: (path, line) => writeSync(descriptors.get(path), line),
  rewritten: (path, line) => writeFileSync(path, buffer(path, line)),
  replaced(path, line) {
    writeFileSync(stagingFile, buffer(path, line));
    renameSync(stagingFile, path);
  },
  created: (path, line) => writeFileSync(`${path}.${count}`, line),
};
const targets = ['tracked', 'swapped', 'untracked', 'ignored'].flatMap((folder) =>
  Object.keys(WAYS).map((way) => [`${folder}/${way}.txt`, way]),
);
for (const [path, way] of targets) if (way === 'held') descriptors.set(path, openSync(path, 'a'));

let count = 0;
const timer = setInterval(() => {
  for (const [path, way] of targets) {
    count++;
    if (way === 'created' && count % 7 !== 0) continue;
    WAYS[way](path, `<${count}>\n`);
    process.stdout.write(`${path} <${count}>\n`);
  }
}, 15);
process.stdin.resume().on('end', () => clearInterval(timer));
