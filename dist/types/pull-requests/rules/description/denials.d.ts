/** "TODO", "I did not run it", a bare "not applicable": it names the evidence without giving it. */
export declare function isDenial(sentence: string): boolean;
