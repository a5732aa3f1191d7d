import { TwinlintError } from "./error.js";
import type { Input } from "./input.js";

/** The options without `with`, and the inputs that `with` gives. */
export function splitOthers<Options extends { with?: Input | readonly Input[] }>(
  options: Options | undefined,
): [Options | undefined, readonly Input[]] {
  const given = options?.with;
  const settings = options && given !== undefined ? { ...options, with: undefined } : options;
  return [
    settings,
    Array.isArray(given) ? given : given === undefined || given === null ? [] : [given],
  ];
}

/** `learn` gives what it could not read. */
export function learnOthers(
  others: readonly Input[],
  learn: (input: Input) => string | undefined,
): void {
  for (const [position, other] of others.entries()) {
    const fault = learn(other);
    if (fault !== undefined) {
      throw new TwinlintError("invalid-option", `bad option with[${position}]: ${fault}`);
    }
  }
}
