import { TwinlintError } from "twinlint";
import { Problem } from "./problem.js";

/** `true`, or who is calling, lets a request in. `"forbidden"` gives 403, and anything else 401. */
export type Access = boolean | "forbidden" | { partner: string };

export type Authorize<Context = void> = (
  request: Request,
  context: Context,
) => Access | Promise<Access>;

/** Gives the caller's BPNL, if it is known. */
export function admit(access: Access): string | undefined {
  if (access === "forbidden") {
    throw new Problem(403, "you may not do this");
  }
  const partner = typeof access === "object" ? access?.partner : undefined;
  if (access !== true && !partner) {
    throw new Problem(401, "the credentials are missing or wrong", {
      headers: { "www-authenticate": "Bearer" },
    });
  }
  return partner;
}

/** A handler without these would be open to all, or would lose data. */
export function requireFunctions(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (typeof value !== "function") {
      throw new TwinlintError("invalid-option", `the option ${name} is required, as a function`);
    }
  }
}
