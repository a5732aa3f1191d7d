import { UsageError } from "../command.js";
import { identityOf } from "./identity.js";

/** What each file of this run holds, by the file's identity. */
const contents = new Map<string, string>();

/** Keeps a file that the run reads from being written over. `findFiles` does so for all it finds. */
export function guardInput(file: string | number, content: string): void {
  const identity = identityOf(file);
  if (identity !== undefined && !contents.has(identity)) {
    contents.set(identity, content);
  }
}

/**
 * Refuses to write `content`, such as "the log", over an input or another output, under whatever
 * name. Call it for every output, once the inputs are found and before anything is written.
 */
export function guardOutput(file: string | number, content: string): void {
  const identity = identityOf(file);
  const held = identity === undefined ? undefined : contents.get(identity);
  if (held !== undefined) {
    const place = typeof file === "number" ? "standard output" : file;
    throw new UsageError(`${content} would overwrite ${held}, since it is to go to ${place}`);
  }
  guardInput(file, content);
}

export function isSameFile(one: string | number, other: string | number): boolean {
  const identity = identityOf(one);
  return identity !== undefined && identity === identityOf(other);
}
