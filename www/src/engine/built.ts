/** What a builder gave, or why it gave nothing. */
export type Built = { text: string; error?: undefined } | { text?: undefined; error: string };

export function attempt(build: () => unknown): Built {
  try {
    const result = build();
    return { text: typeof result === "string" ? result : JSON.stringify(result, null, 2) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** The words of a field that takes several. */
export function listed(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean);
}
