/** The first pattern that fits a request's path gives the scopes, any one of which allows it. */
const SCOPES = [
  [/\/collaborators\/|^\/repos\/[^/]+\/[^/]+$|^\/(?:search|user)\b/, []],
  [/\/check-runs/, ['checks']],
  [/\/commits\/\w+\/status$|\/statuses\//, ['statuses']],
  [/\/actions\//, ['actions']],
  [/\/(?:contents|git|compare)\b/, ['contents']],
  [/\/pulls\b/, ['pull-requests']],
  [/\/issues\/(\d+)/, (repo, number) => [repo.pulls.has(Number(number)) ? 'pull-requests' : 'issues']],
  [/\/issues\/comments\//, ['issues', 'pull-requests']],
  [/\/(?:issues|labels)\b/, ['issues']],
];

/** Holds all requests to a job's `permissions:`, as in a private repository. Gives the list that refusals go into. */
export function enforcePermissions(repo, granted) {
  const refused = [];
  repo.github.chaos = ({ method, path }) => {
    const [pattern, scopes] = SCOPES.find(([each]) => each.test(path)) ?? [/./, ['unknown']];
    const needed = typeof scopes === 'function' ? scopes(repo, pattern.exec(path)[1]) : scopes;
    const levels = method === 'GET' ? ['read', 'write'] : ['write'];
    if (needed.length === 0 || needed.some((scope) => levels.includes(granted[scope]))) return undefined;
    refused.push(`${method} ${path}`);
    return { status: 403, message: 'Resource not accessible by integration' };
  };
  return refused;
}
