import * as fs from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { UsageError } from "../command.js";
import { writeFully } from "../terminal/stream.js";
import { codeOf, onFile } from "./fault.js";
import { realPath } from "./identity.js";

/** What file managers leave behind. Nobody misses it. */
const LITTER = [".DS_Store", "Thumbs.db", "desktop.ini"];
const PIECE_BYTES = 2 ** 20;

/**
 * A folder that is replaced whole or not at all. The new one is written in a hidden workshop
 * beside it, and the two change places by renaming.
 */
export class AtomicFolder {
  readonly #path: string;
  readonly #workshop: string;
  /** What it was like when it was opened. */
  readonly #state: string;

  constructor(readonly name: string) {
    this.#path = realPath(name);
    this.#workshop = join(dirname(this.#path), `.${basename(this.#path)}.twinlint`);
    onFile("write", name, () => this.#recover());
    const stats = onFile("read", name, () => fs.statSync(this.#path, { throwIfNoEntry: false }));
    if (stats && !stats.isDirectory()) {
      throw new UsageError(`${name} is a file, and the output is a folder`);
    }
    if (this.holds(process.cwd())) {
      throw new UsageError(`${name} is replaced whole, so run this from outside it`);
    }
    this.#state = this.#describe();
  }

  /** Whether a path is this folder or lies in it, under whatever name. */
  holds(path: string): boolean {
    return join(realPath(path), sep).startsWith(join(this.#path, sep));
  }

  /** Its files, with `/` on every system. */
  list(): string[] {
    const below = (prefix: string): string[] =>
      fs
        .readdirSync(join(this.#path, prefix), { withFileTypes: true })
        .filter((entry) => !LITTER.includes(entry.name))
        .flatMap((entry) =>
          entry.isDirectory() ? below(`${prefix}${entry.name}/`) : prefix + entry.name,
        );
    return fs.existsSync(this.#path) ? onFile("read", this.name, () => below("").sort()) : [];
  }

  /** A file's bytes. Each piece is good until the next is read. */
  *read(path: string): Generator<Uint8Array> {
    const reading = <T>(work: () => T): T => onFile("read", join(this.name, path), work);
    const descriptor = reading(() => fs.openSync(join(this.#path, path), "r"));
    const buffer = Buffer.allocUnsafe(PIECE_BYTES);
    const next = (): number => reading(() => fs.readSync(descriptor, buffer));
    try {
      for (let length = next(); length > 0; length = next()) {
        yield buffer.subarray(0, length);
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** The pieces of one file follow one another. */
  replace(pieces: Iterable<{ path: string; text: string }>): void {
    onFile("write", this.name, () => {
      this.#enterWorkshop();
      try {
        const draft = join(this.#workshop, "new");
        const old = fs.statSync(this.#path, { throwIfNoEntry: false });
        fs.mkdirSync(draft);
        if (old) {
          fs.accessSync(this.#path, fs.constants.W_OK);
          fs.chmodSync(draft, old.mode);
        }
        writeFiles(draft, pieces);
        if (this.#describe() !== this.#state) {
          throw new Error("it has changed since this run read it; run again");
        }
        withoutSignals(() => this.#swap(draft));
      } finally {
        this.#leaveWorkshop();
      }
    });
  }

  #swap(draft: string): void {
    if (fs.existsSync(this.#path)) {
      fs.renameSync(this.#path, join(this.#workshop, "old"));
    }
    fs.renameSync(draft, this.#path);
    flushFolder(dirname(this.#path));
  }

  #enterWorkshop(): void {
    fs.mkdirSync(dirname(this.#path), { recursive: true });
    this.#recover();
    fs.mkdirSync(this.#workshop);
    fs.mkdirSync(join(this.#workshop, `pid-${process.pid}`));
  }

  /** The old folder goes back if no new one has taken its place. */
  #leaveWorkshop(): void {
    const old = join(this.#workshop, "old");
    if (fs.existsSync(old)) {
      // It loses its name before its files, so that half of it can never come back.
      const isReplaced = !fs.existsSync(join(this.#workshop, "new"));
      fs.renameSync(old, isReplaced ? join(this.#workshop, "spent") : this.#path);
    }
    fs.rmSync(this.#workshop, { recursive: true, force: true });
  }

  /** Clears up after a run that was killed. */
  #recover(): void {
    if (!fs.existsSync(this.#workshop)) {
      return;
    }
    const owner = fs.readdirSync(this.#workshop).find((entry) => entry.startsWith("pid-"));
    const pid = Number(owner?.slice("pid-".length));
    if (pid > 0 && pid !== process.pid && isRunning(pid)) {
      throw new Error(`another run is writing it, in process ${pid}`);
    }
    this.#leaveWorkshop();
  }

  #describe(): string {
    const describe = (path: string): unknown[] => {
      const { ino, size, mtimeMs } = fs.lstatSync(join(this.#path, path));
      return [path, ino, size, mtimeMs];
    };
    return JSON.stringify(this.list().map(describe));
  }
}

function writeFiles(folder: string, pieces: Iterable<{ path: string; text: string }>): void {
  const written = new Set<string>();
  for (const { path, text } of pieces) {
    const file = join(folder, path);
    fs.mkdirSync(dirname(file), { recursive: true });
    // Two names that a disk cannot tell apart must not become one file.
    withOpen(file, written.has(file) ? "a" : "wx", (descriptor) => writeFully(descriptor, text));
    written.add(file);
  }
  for (const file of written) {
    withOpen(file, "r+", fs.fsyncSync);
  }
  new Set([...written].map(dirname)).forEach(flushFolder);
}

function withOpen(path: string, flags: string, work: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags);
  try {
    work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function flushFolder(path: string): void {
  try {
    withOpen(path, "r", fs.fsyncSync);
  } catch {
    // Windows and some network disks cannot flush a folder.
  }
}

/** With a listener, a signal waits for the event loop, and so cannot come between two steps. */
function withoutSignals(work: () => void): void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const ignore = (): void => {};
  for (const signal of signals) {
    process.on(signal, ignore);
  }
  try {
    work();
  } finally {
    for (const signal of signals) {
      process.off(signal, ignore);
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return codeOf(thrown) === "EPERM";
  }
}
