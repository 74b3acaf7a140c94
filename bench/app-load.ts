// What the App's benchmark and its soak share.

/** Numbers from 0 to 1 that depend on the seed alone (Park and Miller's generator). */
export function seededRandom(seed) {
  let state = (seed * 7919 + 1) % 2_147_483_647;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

const SYLLABLES = 'ba co de fi gu ha ki lo me nu pa qui ro sa te vo wa xe yo zu'.split(' ');

/** An issue of under 1 KB, from a vocabulary of 8,000 made-up words of which a few are common and most are rare. */
export function sampleIssue(random) {
  const word = () => {
    const rank = Math.floor(8000 ** random());
    return [1, 20, 400].map((place) => SYLLABLES[Math.floor(rank / place) % 20]).join('');
  };
  const words = (count) => Array.from({ length: count }, word).join(' ');
  const sections = [
    `When I run the ${words(3)} command it fails with an error, so ${words(30)}.`,
    `## Steps to reproduce\n\n1. Open the ${words(6)}\n2. Run \`${words(2)}\`\n3. Save the ${words(6)}`,
    `## Expected\n\nThe file holds ${words(10)}.\n\n## Actual\n\nIt shows ${words(10)}.`,
    `\`\`\`\nTypeError: cannot read ${words(3)}\n    at ${word()} (src/${word()}.ts:41:9)\n\`\`\``,
    `## Environment\n\nVersion 2.4.1 on Node 22. ${words(20)}.`,
  ];
  return {
    title: `The ${words(2)} fails on ${words(3)}`,
    body: sections.slice(0, 2 + Math.floor(random() * 4)).join('\n\n'),
  };
}

export function markdownTable(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A comment on every issue shows that its event was worked off. */
export const COMMENTS_ON_ALL = { main: { '.github/proofgate.yml': 'issues:\n  quiet: false\n' } };
