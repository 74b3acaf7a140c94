/** What an author strikes out is withdrawn, as a claim and as evidence. */
export declare function withoutStruckOut(body: string): string;
