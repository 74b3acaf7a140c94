import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { readText } from '../files/files.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { redact } from '../redact/redact.js';
import type { Guide } from './rules/detection/instructions.js';

const INSTRUCTIONS = [
  'AGENTS.md',
  'CLAUDE.md',
  '.claude/CLAUDE.md',
  'GEMINI.md',
  '.github/copilot-instructions.md',
  '.cursorrules',
];
const HOOK_SETTINGS = ['.claude/settings.json', '.codex/hooks.json', '.gemini/settings.json', '.cursor/hooks.json'];
const SERVER_SETTINGS = [
  '.mcp.json',
  '.cursor/mcp.json',
  '.codex/config.toml',
  '.gemini/settings.json',
  'opencode.json',
];

async function filesIn(root: string, folder: string): Promise<string[]> {
  const names = await readdir(join(root, folder)).catch(() => []);
  return names.sort().map((name) => `${folder}/${name}`);
}

/** The files of a checkout that tell agents what to run. One that cannot be read counts as absent. */
export async function readGuides(root: string): Promise<Guide[]> {
  const files = {
    instructions: [
      ...INSTRUCTIONS,
      ...(await filesIn(root, '.claude/rules')),
      ...(await filesIn(root, '.cursor/rules')),
    ],
    hooks: [...HOOK_SETTINGS, ...(await filesIn(root, '.github/hooks'))],
    servers: SERVER_SETTINGS,
  };
  const guides: Guide[] = [];
  for (const kind of ['instructions', 'hooks', 'servers'] as const) {
    for (const file of files[kind]) {
      const text = await readText(join(root, file), CONFIG_LIMIT).catch(() => '');
      // Line by line, so that the lines keep their numbers.
      if (text) guides.push({ file, kind, text: text.replace(/.+/g, (line) => redact(line, { project: root })) });
    }
  }
  return guides;
}
