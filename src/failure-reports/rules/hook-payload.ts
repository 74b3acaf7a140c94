import { type JsonObject, numberOr, objectOr, stringOr } from '../../model/api-shapes.js';
import type { Activity } from './events.js';
import { finishedTasks } from './task-lists.js';
import {
  type CallOutcome,
  codexOutcome,
  copilotOutcome,
  exitedWith,
  geminiOutcome,
  parseObject,
  textOf,
} from './tool-output.js';

export const AGENT_NAMES = {
  claude: 'Claude Code',
  codex: 'Codex',
  cursor: 'Cursor',
  copilot: 'GitHub Copilot',
  gemini: 'Gemini CLI',
} as const;
export type Agent = keyof typeof AGENT_NAMES;

export const isAgent = (name: string | undefined): name is Agent => Object.hasOwn(AGENT_NAMES, name ?? '');

export interface HookEvent {
  agent: Agent;
  version?: string;
  sessionId: string;
  cwd?: string;
  transcript?: string;
  boundary?: 'start' | 'end';
  activities: Activity[];
}

function agentOf(json: JsonObject): Agent {
  if ('conversation_id' in json || 'cursor_version' in json) return 'cursor';
  if ('sessionId' in json) return 'copilot';
  if ('turn_id' in json) return 'codex';
  return /^After/.test(String(json.hook_event_name)) ? 'gemini' : 'claude';
}

/** Copilot's payloads do not name their event. */
function eventName(json: JsonObject): string {
  const named = stringOr(json.hook_event_name ?? json.hookEventName);
  if (named) return named.toLowerCase();
  if ('toolName' in json) return 'error' in json ? 'posttoolusefailure' : 'toolResult' in json ? 'posttooluse' : '';
  if ('stopReason' in json) return 'stop';
  return 'reason' in json ? 'sessionend' : 'source' in json ? 'sessionstart' : '';
}

function outcomeOf(json: JsonObject, agent: Agent): CallOutcome {
  const response = json.tool_response ?? json.toolResult ?? json.tool_result ?? json.tool_output;
  const result = parseObject(response);
  if (agent === 'codex') return codexOutcome(response);
  if (agent === 'gemini') return geminiOutcome(result.llmContent, result.error);
  const resultType = result.resultType ?? result.result_type;
  if (resultType !== undefined) {
    const text = textOf(result.textResultForLlm ?? result.text_result_for_llm);
    return resultType === 'failure' ? { error: text } : copilotOutcome(text);
  }
  const output = textOf([result.stderr, result.stdout, result.output]);
  return { ...exitedWith(numberOr(result.exitCode) ?? 0, output), runningAs: stringOr(result.backgroundTaskId) };
}

function toolActivities(json: JsonObject, { runningAs, ...outcome }: CallOutcome): Activity[] {
  const tool = stringOr(json.tool_name ?? json.toolName);
  // No hook tells how a background command ends. The transcript does.
  if (!tool || runningAs || json.is_interrupt === true || json.failure_type === 'permission_denied') return [];
  const input = parseObject(json.tool_input ?? json.toolArgs);
  const before = new Set(finishedTasks(objectOr(json.tool_response).oldTodos));
  const done = outcome.error === undefined ? finishedTasks(input.todos).filter((task) => !before.has(task)) : [];
  return [
    { kind: 'call', id: stringOr(json.tool_use_id)?.slice(0, 100), tool, input, ...outcome },
    ...done.map((subject): Activity => ({ kind: 'task-done', subject })),
  ];
}

function activitiesOf(name: string, json: JsonObject, agent: Agent): Activity[] {
  switch (name) {
    case 'posttoolusefailure':
      return toolActivities(json, { error: textOf(json.error ?? json.error_message) });
    case 'posttooluse':
    case 'aftertool':
      return toolActivities(json, outcomeOf(json, agent));
    case 'afterfileedit':
      return [{ kind: 'call', tool: 'edit', input: { file_path: json.file_path } }];
    case 'taskcompleted':
      return [{ kind: 'task-done', subject: textOf(json.task_subject), description: textOf(json.task_description) }];
    case 'stop':
    case 'agentstop':
    case 'afteragent': {
      const message = textOf(json.last_assistant_message ?? json.prompt_response);
      return message ? [{ kind: 'turn-end', message }] : [];
    }
    case 'afteragentresponse':
      return [{ kind: 'turn-end', message: textOf(json.text) }];
    default:
      return [];
  }
}

/** One agent's payload in common terms; `undefined` if it belongs to no session. */
export function readHookPayload(payload: unknown, installedFor?: Agent): HookEvent | undefined {
  const json = parseObject(payload);
  const sessionId = stringOr(json.conversation_id ?? json.session_id ?? json.sessionId);
  if (!sessionId) return undefined;
  // Some agents also run the hooks that were installed for Claude Code, so a payload's own signs come first.
  const recognised = agentOf(json);
  const agent = recognised === 'claude' ? (installedFor ?? recognised) : recognised;
  const name = eventName(json);
  const roots = Array.isArray(json.workspace_roots) ? json.workspace_roots : [];
  return {
    agent,
    version: stringOr(json.cursor_version),
    sessionId,
    cwd: stringOr(roots[0] ?? json.cwd),
    transcript: stringOr(json.transcript_path ?? json.transcriptPath),
    boundary: name === 'sessionstart' ? 'start' : name === 'sessionend' ? 'end' : undefined,
    activities: activitiesOf(name, json, agent),
  };
}
