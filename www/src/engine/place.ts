export type Range = [from: number, to: number];

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

/** Where a range of some JSON is in the same JSON with other white space. */
export function rangeIn(text: string, original: string, [from, to]: Range): Range {
  if (text === original.trimEnd()) {
    const within = (at: number): number => Math.max(0, Math.min(at, text.length));
    return [within(from), within(to)];
  }
  const theirs = text.matchAll(TOKEN);
  let range: Range | undefined;
  for (const { index, 0: token } of original.matchAll(TOKEN)) {
    const same = theirs.next().value;
    if (!same || (range && index >= to)) {
      break;
    }
    if (index + token.length > from) {
      range = [range?.[0] ?? same.index, same.index + same[0].length];
    }
  }
  return range ?? [0, 0];
}
