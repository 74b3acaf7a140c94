import type { Config } from '../config/schema.js';
import type { Sentence } from '../markdown/prose.js';
import type { Profile, Risk } from '../model/profile.js';
import type { Subject } from './subject.js';
export declare function riskOf(subject: Subject, sentences: Sentence[], profile: Omit<Profile, 'risk'>, config: Config): Risk;
