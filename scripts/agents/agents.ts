import type { Protocol } from './model.js';
import { anthropicMessages, geminiContent, openAiChat, openAiResponses } from './protocols.js';

const KEY = 'made-up-key';
const PROMPT = 'Please make the change.';

export interface Agent {
  /** As `proofgate init --hooks` knows it. */
  name: string;
  package: string;
  /** From `node_modules`. */
  program: string;
  protocol: Protocol;
  /** From the home folder. */
  transcripts: string;
  /** One session without questions, against the model at `url`. `home` has the files for the home folder. */
  launch(url: string, clone: string): { args: string[]; env: Record<string, string>; home?: Record<string, string> };
}

export const AGENTS: Agent[] = [
  {
    name: 'claude',
    package: `@anthropic-ai/claude-agent-sdk-linux-${process.arch}`,
    program: `@anthropic-ai/claude-agent-sdk-linux-${process.arch}/claude`,
    protocol: anthropicMessages,
    transcripts: '.claude/projects',
    launch: (url) => ({
      args: ['-p', PROMPT, '--allowedTools', 'Bash'],
      env: { ANTHROPIC_BASE_URL: url, ANTHROPIC_API_KEY: KEY },
    }),
  },
  {
    name: 'codex',
    package: '@openai/codex',
    program: '.bin/codex',
    protocol: openAiResponses,
    transcripts: '.codex/sessions',
    launch: (url, clone) => ({
      // Nobody is there to trust the hooks, which this script has just installed.
      args: ['exec', '--dangerously-bypass-hook-trust', '--sandbox', 'workspace-write', PROMPT],
      env: { SCRIPTED_KEY: KEY },
      home: {
        '.codex/config.toml': [
          'model_provider = "scripted"',
          '[model_providers.scripted]',
          'name = "scripted"',
          `base_url = "${url}/v1"`,
          'env_key = "SCRIPTED_KEY"',
          `[projects.${JSON.stringify(clone)}]`,
          'trust_level = "trusted"',
        ].join('\n'),
      },
    }),
  },
  {
    name: 'copilot',
    package: '@github/copilot',
    program: '.bin/copilot',
    protocol: openAiChat,
    transcripts: '.copilot/session-state',
    launch: (url) => ({
      args: ['-p', PROMPT, '--allow-all-tools', '--trust-folder'],
      env: {
        COPILOT_PROVIDER_BASE_URL: `${url}/v1`,
        COPILOT_PROVIDER_API_KEY: KEY,
        COPILOT_OFFLINE: 'true',
        COPILOT_MODEL: 'gpt-4.1',
      },
    }),
  },
  {
    name: 'gemini',
    package: '@google/gemini-cli',
    program: '.bin/gemini',
    protocol: geminiContent,
    transcripts: '.gemini/tmp',
    launch: (url) => ({
      args: ['-p', PROMPT, '--yolo', '--model', 'gemini-2.5-pro'],
      env: { GOOGLE_GEMINI_BASE_URL: url, GEMINI_API_KEY: KEY, GEMINI_CLI_TRUST_WORKSPACE: 'true' },
      home: { '.gemini/settings.json': JSON.stringify({ security: { auth: { selectedType: 'gemini-api-key' } } }) },
    }),
  },
];
