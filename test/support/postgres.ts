import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import pg from 'pg';
import { waitFor } from './processes.js';

const DEBIAN = '/usr/lib/postgresql';

/** Whether the tests are to run on PostgreSQL too. */
export const WITH_POSTGRES = Boolean(process.env.PROOFGATE_TEST_POSTGRES);
export const ENGINES = WITH_POSTGRES ? ['pglite', 'postgres'] : ['pglite'];

/** The folder of PostgreSQL's programs: on the PATH, or where Debian keeps them. */
export function findPostgres() {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
  const initdb = [...process.env.PATH.split(delimiter), ...debian.reverse()]
    .map((folder) => join(folder, 'initdb'))
    .find(existsSync);
  return initdb && dirname(realpathSync(initdb));
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** PostgreSQL refuses to run as root. */
function unprivileged() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** A PostgreSQL server of its own, on loopback, in a temporary folder. */
export class Postgres {
  #bin = findPostgres();
  #folder = mkdtempSync(join(tmpdir(), 'proofgate-postgres-'));
  #options = { cwd: this.#folder, stdio: 'ignore', ...unprivileged() };
  #databases = 0;
  #child;
  #exited;

  static async start() {
    if (!findPostgres()) throw new Error("PostgreSQL's initdb is not on the PATH. Install the package postgresql.");
    const server = new Postgres();
    const { uid, gid } = server.#options;
    if (uid) chownSync(server.#folder, uid, gid);
    const args = ['-D', 'data', '-U', 'proofgate', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'];
    execFileSync(join(server.#bin, 'initdb'), args, server.#options);
    server.port = await freePort();
    process.once('exit', () => server.#child.kill('SIGQUIT'));
    await server.resume();
    return server;
  }

  #url(database) {
    return `postgres://proofgate@127.0.0.1:${this.port}/${database}`;
  }

  async #query(text) {
    const client = new pg.Client(this.#url('postgres'));
    await client.connect();
    return client.query(text).finally(() => client.end());
  }

  /** Gives the URL of a new, empty database. */
  async createDatabase() {
    const name = `test_${++this.#databases}`;
    await this.#query(`CREATE DATABASE ${name}`);
    return this.#url(name);
  }

  async resume() {
    const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(this.port), '-k', ''];
    this.#child = spawn(join(this.#bin, 'postgres'), args, this.#options);
    this.#exited = once(this.#child, 'exit');
    await waitFor(() => this.#query('SELECT 1').catch(() => false), 'PostgreSQL to start');
  }

  /** An immediate shutdown: connections are cut, and the next start has to recover. */
  async crash() {
    this.#child.kill('SIGQUIT');
    await this.#exited;
  }

  async stop() {
    await this.crash();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
