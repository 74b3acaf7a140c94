import type { Language } from './language.js';
/** Java, Kotlin, Scala and Groovy, which share their test frameworks. */
export declare const jvm: Language;
