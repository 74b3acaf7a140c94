export declare const COMMON_WORDS = "actual add allow app behavior behaviour broken bug change click crash error expected fail\n  failure feature file fix happen improve issue make missing need new open option page please problem reproduce request\n  result run see show step support try update use user using version want way work wrong";
/** What shells and runtimes say of very different faults. Only the name beside it tells one from another. */
export declare const STOCK_ERRORS: string[];
