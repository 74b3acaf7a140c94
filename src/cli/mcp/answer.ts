import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { describeGitHubError } from '../../github/errors.js';
import { messageOf } from '../../model/errors.js';

/**
 * A tool's handler. `text` says what to do next. It is in the structured result too, since some clients show the model
 * nothing else. A fault becomes an error result that names its cause, and the server stays up.
 */
export function answering<Args>(
  work: (args: Args) => Promise<{ data: object; text: string }>,
): (args: Args) => Promise<CallToolResult> {
  return async (args) => {
    try {
      const { data, text } = await work(args);
      return { structuredContent: { ...data, nextStep: text }, content: [{ type: 'text', text }] };
    } catch (error) {
      return { isError: true, content: [{ type: 'text', text: describeGitHubError(error) ?? messageOf(error) }] };
    }
  };
}
