import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** What the model does next: it runs a shell command, or it ends its turn with a message. */
export type Step = { run: string } | { say: string };

/** One provider's wire format. */
export interface Protocol {
  /** Tells the conversation from an agent's side requests, such as one for a title. */
  offersShell(request: string): boolean;
  /** The server-sent events of one answer. `id` is unique in the session. */
  events(step: Step, id: string): object[];
  /** The events that go on waiting for a command, if the request says that it is still running. */
  keepWaiting?(request: string, id: string): object[] | undefined;
}

const toEvent = (data: { type?: string }): string =>
  `${data.type ? `event: ${data.type}\n` : ''}data: ${JSON.stringify(data)}\n\n`;

export interface Model {
  url: string;
  isFinished(): boolean;
  /** All that the agent sent before its first step. */
  opening(): string;
  stop(): void;
}

/** Serves the steps in their order, on loopback. */
export async function startModel(protocol: Protocol, steps: Step[], session: string): Promise<Model> {
  let requests = 0;
  let done = 0;
  let opening = '';
  const eventsFor = (request: string): object[] => {
    const id = `${session}_${++requests}`;
    if (!protocol.offersShell(request)) return protocol.events({ say: 'ok' }, id);
    opening ||= request;
    return protocol.keepWaiting?.(request, id) ?? protocol.events(steps[Math.min(done++, steps.length - 1)], id);
  };
  const server = createServer(async (request, response) => {
    const body = await text(request);
    if (request.method !== 'POST' || /count_?tokens/i.test(request.url ?? '')) response.writeHead(404).end('{}');
    else response.writeHead(200, { 'content-type': 'text/event-stream' }).end(eventsFor(body).map(toEvent).join(''));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    isFinished: () => done >= steps.length,
    opening: () => opening,
    stop: () => server.close().closeAllConnections(),
  };
}
