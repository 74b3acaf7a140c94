import type { Finding } from '../../../model/finding.js';
import type { Diff } from './diff.js';
/** Product code that newly asks whether a test is running it. A question that only moved or was reworded is not new. */
export declare function testAwareCode({ code }: Diff): Finding[];
