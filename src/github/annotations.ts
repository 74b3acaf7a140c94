import type { Finding } from '../model/finding.js';
import { splitLocation } from '../model/finding.js';
import { plainLine, plainText } from '../text/escape.js';
import { clip } from '../text/text.js';

const LEVELS = { CRITICAL: 'failure', WARNING: 'warning', INFO: 'notice' } as const;
/** The runner cuts a log annotation here, and a check run's may be longer. */
const MAX_MESSAGE_CHARS = 4000;

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: (typeof LEVELS)[keyof typeof LEVELS];
  title: string;
  message: string;
}

export function annotationText({ rule, description, evidence, fix }: Finding): Pick<Annotation, 'title' | 'message'> {
  const addsDetail = evidence !== undefined && !description.includes(evidence.trim());
  const message = [description, fix, addsDetail && evidence].filter(Boolean).join('\n');
  return { title: plainLine(clip(rule, 200)), message: plainText(clip(message, MAX_MESSAGE_CHARS)) };
}

/** One for each finding that has a line, and none twice. */
export function toAnnotations(findings: readonly Finding[]): Annotation[] {
  const annotations = findings.flatMap((finding): Annotation[] => {
    const { path, line } = splitLocation(finding.location);
    if (!line || !path) return [];
    return [
      {
        path,
        start_line: line,
        end_line: line,
        annotation_level: LEVELS[finding.severity],
        ...annotationText(finding),
      },
    ];
  });
  return [...new Map(annotations.map((annotation) => [JSON.stringify(annotation), annotation])).values()];
}
