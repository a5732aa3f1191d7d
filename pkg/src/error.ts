import type { ErrorCode } from "./generated/types.js";

const BRAND: unique symbol = Symbol.for("twinlint.error");

/** A mistake of the caller, such as an unknown option. Bad data is reported, not thrown. */
export class TwinlintError extends Error {
  override readonly name = "TwinlintError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Each entry point has its own copy of this class, and `instanceof` holds across them. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** The first line of what was thrown. */
export function reasonOf(thrown: unknown): string {
  return (thrown instanceof Error ? thrown.message : String(thrown)).split("\n")[0] ?? "";
}

/** What the core throws when it refuses a call: a plain object, where a trap is an `Error`. */
export function isRefusal(thrown: unknown): thrown is { code: ErrorCode; message: string } {
  return (
    typeof thrown === "object" &&
    thrown !== null &&
    Object.hasOwn(thrown, "code") &&
    !("stack" in thrown)
  );
}
