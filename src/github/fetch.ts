/** The version of the REST API that Proofgate was written against. */
export const API_VERSION_HEADER = { 'x-github-api-version': '2022-11-28' };

const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

/** `fetch` that obeys `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` by the rules of the Actions toolkit. */
export const proxiedFetch: typeof fetch = async (url, init) => {
  const hasProxy = PROXY_VARIABLES.some((name) => process.env[name]);
  // Loaded only where a proxy is set, since it would slow the start of every command.
  const throughProxy = hasProxy ? (await import('./proxy.js')).fetchThroughProxy(String(url)) : undefined;
  // A library may have passed a dispatcher with its own idea of proxies.
  return throughProxy ? throughProxy(url, init) : fetch(url, { ...init, dispatcher: undefined } as RequestInit);
};
