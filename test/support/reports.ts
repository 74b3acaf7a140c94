export const REPORT = {
  type: 'bug',
  title: 'The schema generator cannot start',
  body: 'Running `npm run schema` fails with `Cannot find module ./loader`.',
  fingerprint: 'abc123',
};

/** Posts to the App's report route, and gives the status with the answer's fields. */
export async function postReports(app, name, key, body = { reports: [REPORT] }, headers = {}) {
  const response = await fetch(`${app.url}/api/repos/${name}/reports`, {
    method: 'POST',
    headers: { authorization: `Bearer ${key}`, ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, retryAfter: response.headers.get('retry-after'), ...(await response.json()) };
}
