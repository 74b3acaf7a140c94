/** Ways to tell of a change to a text, such as the docs, without a verb of adding. None is sure enough to block. */
export declare function looselyChanges(names: RegExp): RegExp;
