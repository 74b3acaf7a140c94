import type { IncomingMessage } from 'node:http';
import { useKey } from '../../store/key-uses.js';
import { findRepository, type StoredRepository } from '../../store/repositories.js';
import { connect } from '../github/connection.js';
import { isRevoked, type KeyClaim, type KeyScope, readKey } from '../keys.js';
import { locate, NotInstalled } from '../locate.js';
import type { Services } from '../services.js';
import { header, Refusal, within } from './exchange.js';

/** An hour's worth for one key: reports, or views of the dashboard. */
const HOURLY_USES: Record<KeyScope, number> = { report: 60, read: 600 };
const CHALLENGES: Record<KeyScope, string> = { report: 'Bearer', read: 'Basic realm="Proofgate", charset="UTF-8"' };
const CONFIG_WAIT_MS = 3000;

/** A bearer token, or the password of HTTP Basic. */
export function credential(request: IncomingMessage): string {
  const [scheme = '', value = ''] = header(request, 'authorization')?.trim().split(/ +/) ?? [];
  if (scheme.toLowerCase() !== 'basic') return scheme.toLowerCase() === 'bearer' ? value : '';
  const pair = Buffer.from(value, 'base64').toString();
  return pair.slice(pair.indexOf(':') + 1);
}

const unauthorised = (scope: KeyScope, message: string): Refusal =>
  new Refusal(401, message, { 'www-authenticate': CHALLENGES[scope] });

/** Checks the request's key by its signature alone, so a stranger costs neither a query nor a request. */
export function checkKey({ settings }: Services, request: IncomingMessage, name: string, scope: KeyScope): KeyClaim {
  if (!settings.keySecret) throw new Refusal(404, 'This route is off: the App has no PROOFGATE_KEY_SECRET.');
  const claim = readKey(settings.keySecret, name, credential(request));
  if (!claim) throw unauthorised(scope, `This needs a ${scope} key for this repository, from \`proofgate key\`.`);
  if (claim.scope === scope) return claim;
  const message = `This is a ${claim.scope} key, and the route needs a ${scope} key.`;
  // Only a 401 makes a browser ask for the password again.
  throw scope === 'read' ? unauthorised(scope, message) : new Refusal(403, message);
}

/** The repository with its latest `revoked-keys` or, while GitHub cannot be asked, as it was last known. */
async function latest(services: Services, name: string): Promise<StoredRepository | undefined> {
  const refreshed = async (): Promise<StoredRepository> => {
    const stored = await locate(services, { name });
    await services.configs.of(stored, await connect(services, stored));
    return stored;
  };
  const fresh = await within(CONFIG_WAIT_MS, refreshed()).catch((err) => {
    if (err instanceof NotInstalled) throw new Refusal(404, err.message);
    services.log.warn({ err }, 'Going by the revoked keys that were last read');
  });
  return fresh ?? findRepository(services.db, name);
}

/** Counts the key's uses, and refuses it if they are too many or it is revoked. Gives the repository, if known. */
export async function admit(
  services: Services,
  { id, scope }: KeyClaim,
  name: string,
  uses = 1,
): Promise<StoredRepository | undefined> {
  const { count, resetsIn } = await useKey(services.db, id, uses);
  if (count > HOURLY_USES[scope]) {
    throw new Refusal(429, `This key is over its limit of ${HOURLY_USES[scope]} uses an hour.`, {
      'retry-after': String(resetsIn),
    });
  }
  const stored = await latest(services, name);
  if (stored && isRevoked(id, stored.revokedKeys)) throw unauthorised(scope, `The key ${id} is revoked.`);
  return stored;
}
