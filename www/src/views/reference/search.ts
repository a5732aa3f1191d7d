/** Whether the texts of one entry hold what is searched for. */
export type Matches = (...texts: (string | null | undefined)[]) => boolean;

/** Each word of the query must occur, in any order and case. */
export function matcher(query: string): Matches {
  const words = query.toLowerCase().split(/\s+/);
  return (...texts) => words.every((word) => texts.join(" ").toLowerCase().includes(word));
}
