/** What was typed at each path, as JSON. Digits are text, as in part numbers, save in a quantity. */
export function typedValues(texts: Record<string, string>): Record<string, unknown> {
  const parse = (path: string, typed: string): unknown => {
    try {
      return /^\s*([[{]|true$|false$)/.test(typed) || path.endsWith("/quantity/value")
        ? JSON.parse(typed)
        : typed;
    } catch {
      return typed;
    }
  };
  const filled = Object.entries(texts).filter(([, typed]) => typed !== "");
  return Object.fromEntries(filled.map(([path, typed]) => [path, parse(path, typed)]));
}
