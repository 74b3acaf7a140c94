/** A changed file in API shape, from the rows of one hunk that starts at line 10. A row starts with `+`, `-` or a space. */
export function patched(filename, rows, { scope = '', ...more } = {}) {
  const count = (marks) => rows.filter((row) => marks.includes(row[0])).length;
  const patch = [`@@ -10,${count('- ')} +10,${count('+ ')} @@ ${scope}`, ...rows].join('\n');
  return { filename, status: 'modified', additions: count('+'), deletions: count('-'), patch, ...more };
}

/** The same, for lines that take the place of others. */
export function swapped(filename, before, after) {
  const marked = (mark, text) => (text ? text.split('\n').map((line) => mark + line) : []);
  return patched(filename, [...marked('-', before), ...marked('+', after)]);
}
