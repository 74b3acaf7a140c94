import type { Probot } from 'probot';
import { isForbidden, isGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { objectOr, toActor } from '../../model/api-shapes.js';
import type { Database } from '../../store/engine.js';
import { readFact, writeFact } from '../../store/facts.js';

/** The login that app.yml leads to. It is assumed only if GitHub does not say, and the App has written nothing yet. */
const MANIFEST_LOGIN = 'proofgate[bot]';

/** Knows the App's own comments and issues, by its id where GitHub gives one and else by its login. */
export class Identity {
  private login: string | undefined;
  private asking: Promise<string> | undefined;

  constructor(
    private readonly probot: Probot,
    /** `proofgate serve` knows its id, and remembers its login between restarts. */
    private readonly served?: { appId: number; db: Database },
  ) {}

  isOwn: Repository['isOwn'] = async ({ author, appId }) => {
    if (!author.isBot) return false;
    if (appId !== undefined && this.served) return appId === this.served.appId;
    return author.login.toLowerCase() === (await this.ownLogin()).toLowerCase();
  };

  /** The answer to a new comment or issue says who wrote it. */
  async learnFrom(created: unknown): Promise<void> {
    const { login, isBot } = toActor(objectOr(created).user);
    if (!isBot || login === this.login) return;
    this.login = login;
    if (this.served) await writeFact(this.served.db, `login-of-app-${this.served.appId}`, login);
  }

  /** Throws while GitHub is down, since a wrong "not mine" would post a second comment. */
  private async ownLogin(): Promise<string> {
    if (this.login) return this.login;
    this.asking ??= this.ask().finally(() => {
      this.asking = undefined;
    });
    const answer = await this.asking;
    this.login ??= answer;
    return this.login;
  }

  private async ask(): Promise<string> {
    try {
      const { data } = await (await this.probot.auth()).rest.apps.getAuthenticated();
      if (data?.slug) return `${data.slug}[bot]`;
    } catch (error) {
      if (!isGone(error) && !isForbidden(error)) throw error;
    }
    return (this.served && (await readFact(this.served.db, `login-of-app-${this.served.appId}`))) ?? MANIFEST_LOGIN;
  }
}
