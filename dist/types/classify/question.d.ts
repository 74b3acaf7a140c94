import type { Sentence } from '../markdown/prose.js';
import type { Inference } from './infer.js';
import type { Subject } from './subject.js';
export declare const isLabelledQuestion: ({ labels, type }: Subject) => boolean;
export declare function isQuestion(subject: Subject, sentences: Sentence[], { archetype, questionPoints }: Inference): boolean;
