import type { Agent } from 'node:http';
import { HttpsProxyAgent } from 'https-proxy-agent';

/** In a file of its own, so that only a runner behind a proxy loads it. */
export function proxyAgent(proxyUrl: string): Agent {
  return new HttpsProxyAgent(proxyUrl, { keepAlive: true });
}
