// A process that loads the project's own Vitest or Jest once, and then runs it for each request. It is a bundle of its own.

import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CHANNEL_FD } from '../../process/test-process.js';
import { serveJest } from './jest.js';
import type { WarmReply } from './protocol.js';
import { serveVitest } from './vitest.js';

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));

const [runner] = process.argv.splice(2);
const fromProject = createRequire(join(process.cwd(), 'package.json'));
const serve = runner === 'jest' ? serveJest(fromProject) : serveVitest(fromProject);
const channel = new Socket({ fd: CHANNEL_FD });
for await (const line of createInterface({ input: channel })) {
  const reply = await serve(JSON.parse(line)).catch((): WarmReply => ({}));
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  channel.write(`${JSON.stringify(reply)}\n`);
}
process.exit();
