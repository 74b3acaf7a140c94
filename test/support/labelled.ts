const AREAS = {
  'area/export': (at) => ({
    title: `CSV export loses column ${at}`,
    body: 'The exported spreadsheet file has a wrong delimiter.',
  }),
  'area/login': (at) => ({
    title: `Password login rejects token ${at}`,
    body: 'The session cookie expires at sign-in.',
  }),
};

/** Issues of two areas, in turn. People also gave a third of them `good first issue`, whatever they were about. */
export function labelledIssues(count = 40) {
  return Array.from({ length: count }, (_, at) => {
    const [label, write] = Object.entries(AREAS)[at % 2];
    return { ...write(at + 100), labels: [label, ...(at % 3 === 0 ? ['good first issue'] : [])] };
  });
}

export const ABOUT_EXPORT = {
  title: 'Spreadsheet export writes a wrong delimiter',
  body: 'Run `sheets export --format csv` in 2.4.1. The exported CSV file has semicolons, where I expected commas.',
};
