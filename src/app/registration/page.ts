import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packageFile } from '../../files/package-file.js';
import { htmlText } from '../../text/escape.js';
import { gitHubAddresses, webhookPath } from '../settings.js';

/** A form that hands `app.yml` to GitHub. `base` is the address at which this server is reached. */
export function registrationPage(base: string): string {
  const { GH_ORG, WEBHOOK_PROXY_URL } = process.env;
  const manifest = JSON.stringify({
    ...parse(readFileSync(packageFile('app.yml'), 'utf8')),
    hook_attributes: { url: WEBHOOK_PROXY_URL || base + webhookPath() },
    redirect_url: `${base}/probot/setup`,
  });
  const action = `${gitHubAddresses().serverUrl}${GH_ORG ? `/organizations/${GH_ORG}` : ''}/settings/apps/new`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Register Proofgate</title>
<body style="font: 1rem/1.5 system-ui; max-width: 36rem; margin: 4rem auto; padding: 0 1rem">
<h1>Register Proofgate</h1>
<p>GitHub will ask you to name the App and to choose its repositories. Its credentials are saved in <code>.env</code>.</p>
<form method="post" action="${htmlText(action)}">
<input name="manifest" type="hidden" value='${manifest.replaceAll('&', '&amp;').replaceAll("'", '&#39;')}'>
<button style="font: inherit; padding: 0.5rem 1rem">Register GitHub App</button>
</form>
<p>To use an App that you have already, set <code>APP_ID</code>, <code>PRIVATE_KEY_PATH</code> and
<code>WEBHOOK_SECRET</code>, and start Proofgate again.</p>
`;
}
