/** A file that cannot be read or written. The run goes on with the next. */
export class FileError extends Error {
  constructor(
    verb: "read" | "write",
    readonly path: string,
    cause: unknown,
  ) {
    super(`cannot ${verb} ${path}: ${causeOf(cause)}`);
  }
}

/** Those that the run went on after. A report that left them out would look clean. */
export const fileFaults: FileError[] = [];

export function codeOf(thrown: unknown): string {
  return (thrown as NodeJS.ErrnoException | undefined)?.code ?? "";
}

/** `no such file or directory`, without the code and the call that Node puts around it. */
export function causeOf(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

export function onFile<T>(verb: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof FileError ? thrown : new FileError(verb, path, thrown);
  }
}

/** A pipe that another process has made non-blocking says "try again". */
export function patiently<T>(work: () => T): T {
  for (;;) {
    try {
      return work();
    } catch (thrown) {
      if (codeOf(thrown) !== "EAGAIN") {
        throw thrown;
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
