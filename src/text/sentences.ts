const BOUNDARY = /`[^`]*`|[.!?]["')]? +|[。！？]/g;
const ABBREVIATION = /(?:^|[ ([])(?:e\.g|i\.e|etc|vs|cf|ex|approx)$/i;

/** Splits joined lines into sentences. Inline code and abbreviations such as "e.g." end none. */
export function splitSentences(text: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  BOUNDARY.lastIndex = 0;
  for (let match = BOUNDARY.exec(text); match; match = BOUNDARY.exec(text)) {
    const { index } = match;
    if (text[index] === '`') continue;
    if (text[index] === '.' && ABBREVIATION.test(text.slice(Math.max(start, index - 8), index))) continue;
    sentences.push(text.slice(start, BOUNDARY.lastIndex).trimEnd());
    start = BOUNDARY.lastIndex;
  }
  if (start < text.length) sentences.push(text.slice(start));
  return sentences;
}
