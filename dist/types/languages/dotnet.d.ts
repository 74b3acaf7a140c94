import type { Language } from './language.js';
/** C# and F#. */
export declare const dotnet: Language;
