import type { Config } from '../../../config/schema.js';
import type { Ask } from './questions.js';
import type { AskContext, Report } from './report.js';
export declare function reproductionLinkAsk({ report, own }: AskContext, config: Config): Ask | undefined;
/** "It worked in 2.9 and fails in 3.1" is about 3.1, so the newest version that is named decides. */
export declare function supportedVersionAsk({ versions, isUnreleased }: Report, config: Config): Ask | undefined;
