import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { writeFully } from "../terminal/stream.js";
import { onFile } from "./fault.js";

/** A file that takes its name only once it is whole. Until then, the old one stays as it is. */
export class AtomicFile {
  readonly #name: string;
  #open?: { descriptor: number; target: string; draft?: string };

  constructor(name: string) {
    this.#name = name;
  }

  write(data: string | Uint8Array): void {
    onFile("write", this.#name, () => writeFully(this.#opened().descriptor, data));
  }

  commit(): void {
    onFile("write", this.#name, () => {
      const { descriptor, target, draft } = this.#opened();
      if (draft) {
        fs.fsyncSync(descriptor);
      }
      fs.closeSync(descriptor);
      this.#open = { descriptor: -1, target, draft };
      if (draft) {
        fs.renameSync(draft, target);
      }
      this.#open = undefined;
    });
  }

  /** Removes what was written, unless it is committed. */
  discard(): void {
    const { descriptor = -1, draft } = this.#open ?? {};
    this.#open = undefined;
    if (descriptor >= 0) {
      fs.closeSync(descriptor);
    }
    if (draft) {
      fs.rmSync(draft, { force: true });
    }
  }

  #opened(): { descriptor: number; target: string; draft?: string } {
    if (this.#open) {
      return this.#open;
    }
    const old = fs.statSync(this.#name, { throwIfNoEntry: false });
    if (old && !old.isFile()) {
      // A device or a pipe cannot be replaced.
      this.#open = { descriptor: fs.openSync(this.#name, "w"), target: this.#name };
      return this.#open;
    }
    // A link stays a link, and a file that is read-only stays as it is.
    const target = old ? fs.realpathSync(this.#name) : this.#name;
    if (old) {
      fs.accessSync(target, fs.constants.W_OK);
    }
    fs.mkdirSync(dirname(target), { recursive: true });
    const draftName = `.${basename(target).slice(0, 40)}.${randomBytes(6).toString("hex")}.tmp`;
    const draft = join(dirname(target), draftName);
    this.#open = { descriptor: fs.openSync(draft, "wx", old?.mode), target, draft };
    if (old) {
      fs.fchmodSync(this.#open.descriptor, old.mode);
    }
    if (old && process.getuid?.() === 0) {
      fs.fchownSync(this.#open.descriptor, old.uid, old.gid);
    }
    return this.#open;
  }
}
