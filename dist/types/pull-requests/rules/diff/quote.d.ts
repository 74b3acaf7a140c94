/** A line of a file, as code in a finding. */
export declare function quote(text: string): string;
