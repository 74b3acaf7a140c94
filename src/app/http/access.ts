import type { IncomingMessage } from 'node:http';
import { isForbidden } from '../../github/errors.js';
import { useKey } from '../../store/key-uses.js';
import { holderAt, noteFormerName, relatedNames } from '../../store/names.js';
import { getRepository, type StoredRepository } from '../../store/repositories.js';
import { isRevoked } from '../../store/revoked-keys.js';
import { readRevocations } from '../configs.js';
import { connect, NoAccess } from '../github/connection.js';
import { isKeyShaped, type KeyClaim, type KeyScope, readKey } from '../keys.js';
import { lookUp, NotInstalled } from '../locate.js';
import type { Services } from '../services.js';
import { header, Refusal, within } from './exchange.js';

/** How many reports, or views of the dashboard, one key may have in an hour. */
const HOURLY_USES: Record<KeyScope, number> = { report: 60, read: 600 };
const CHALLENGES: Record<KeyScope, string> = { report: 'Bearer', read: 'Basic realm="Proofgate", charset="UTF-8"' };
const GITHUB_WAIT_MS = 5000;

export interface Key extends KeyClaim {
  /** The `owner/repo` that it was made for. */
  madeFor: string;
}

export interface Admission {
  key: Key;
  /** Both are unknown for a new repository while GitHub cannot be reached. */
  repositoryId?: number;
  stored?: StoredRepository;
}

/** A bearer token, or the password of HTTP Basic. */
export function credential(request: IncomingMessage): string {
  const [scheme = '', value = ''] = header(request, 'authorization')?.trim().split(/ +/) ?? [];
  if (scheme.toLowerCase() !== 'basic') return scheme.toLowerCase() === 'bearer' ? value : '';
  const pair = Buffer.from(value, 'base64').toString();
  return pair.slice(pair.indexOf(':') + 1);
}

const unauthorised = (scope: KeyScope, message: string): Refusal =>
  new Refusal(401, message, { 'www-authenticate': CHALLENGES[scope] });

/** A key goes on working after a rename, so it may have been made for an earlier name. */
async function recognise({ db }: Services, secret: string, text: string, name: string): Promise<Key | undefined> {
  const readAs = (madeFor: string): Key | undefined => {
    const claim = readKey(secret, madeFor, text);
    return claim && { ...claim, madeFor };
  };
  if (!isKeyShaped(text)) return undefined;
  return readAs(name) ?? (await relatedNames(db, name)).map(readAs).find(Boolean);
}

/** Checks only the key's signature, so a request with a false key costs no request to GitHub. */
async function checkKey(services: Services, request: IncomingMessage, name: string, scope: KeyScope): Promise<Key> {
  const { keySecret } = services.settings;
  if (!keySecret) throw new Refusal(404, 'This route is off: the App has no PROOFGATE_KEY_SECRET.');
  const key = await recognise(services, keySecret, credential(request), name);
  if (!key) throw unauthorised(scope, `This needs a ${scope} key for this repository, from \`proofgate key\`.`);
  if (key.scope === scope) return key;
  const message = `This is a ${key.scope} key, and the route needs a ${scope} key.`;
  // Only a 401 makes a browser ask for the password again.
  throw scope === 'read' ? unauthorised(scope, message) : new Refusal(403, message);
}

/** Counts a key's uses, and refuses it if they are too many. */
export async function countUses({ db }: Services, { id, scope }: Key, uses: number): Promise<void> {
  const { count, resetsIn } = await useKey(db, id, uses);
  if (count <= HOURLY_USES[scope]) return;
  const message = `This key is over its limit of ${HOURLY_USES[scope]} uses an hour.`;
  throw new Refusal(429, message, { 'retry-after': String(resetsIn) });
}

/** The id of the repository that a key belongs to. A revoked key is refused. */
async function ownerOf({ db }: Services, { id, scope, madeFor, madeAt }: Key): Promise<number | undefined> {
  const owner = await holderAt(db, madeFor, new Date(madeAt));
  if (owner !== undefined && (await isRevoked(db, owner, id))) throw unauthorised(scope, `The key ${id} is revoked.`);
  return owner;
}

/** Learns which repository has the name now, and what it has revoked. `undefined` while GitHub is down. */
async function askGitHub(services: Services, name: string, isOwnerKnown: boolean): Promise<number | undefined> {
  const ask = async (): Promise<number> => {
    const stored = await lookUp(services, name);
    if (!isOwnerKnown && stored.name !== name) await noteFormerName(services.db, stored.id, name);
    await readRevocations(services.db, stored.id, await connect(services, stored));
    return stored.id;
  };
  return within(GITHUB_WAIT_MS, ask()).catch((err) => {
    if (err instanceof NotInstalled) throw new Refusal(404, err.message);
    if (err instanceof NoAccess || isForbidden(err))
      throw new Refusal(
        403,
        `The App may not read ${name}, so it cannot tell whether this key is revoked. Is it suspended?`,
      );
    services.log.warn({ err }, 'Going by the revoked keys that were last read');
    return undefined;
  });
}

/** Lets a request in if its key belongs to the repository that it names, and is neither revoked nor over its limit. */
export async function admit(
  services: Services,
  request: IncomingMessage,
  name: string,
  scope: KeyScope,
): Promise<Admission> {
  const { db } = services;
  const key = await checkKey(services, request, name, scope);
  const isOwnerKnown = (await ownerOf(services, key)) !== undefined;
  await countUses(services, key, 1);
  const named = (await askGitHub(services, name, isOwnerKnown)) ?? (await holderAt(db, name, new Date()));
  const repositoryId = await ownerOf(services, key);
  if (named !== undefined && named !== repositoryId) {
    const message = `The key ${key.id} belongs to another repository than the one now called ${name}. Make a new one.`;
    throw unauthorised(scope, message);
  }
  return { key, repositoryId, stored: repositoryId === undefined ? undefined : await getRepository(db, repositoryId) };
}
