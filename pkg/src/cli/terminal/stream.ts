import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { causeOf, codeOf, patiently } from "../files/fault.js";
import { printable } from "./text.js";

/** The reader has gone, as `head` does. There is nobody left to tell. */
export class ClosedPipe extends Error {}

const COLOURS = { error: 31, good: 32, warning: 33, info: 34, frame: 36, bold: 1, dim: 2 } as const;
const BUFFERED_UNITS = 2 ** 14;

export type Style = keyof typeof COLOURS;

export interface Painter {
  paint(style: Style, text: string): string;
}

/** For text that goes to a file. */
export const PLAIN: Painter = { paint: (_, text) => text };

export function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    written += patiently(() => writeSync(descriptor, bytes, written));
  }
}

/** Writes block until they are taken, so a slow reader cannot make output pile up in memory. */
export class Stream implements Painter {
  readonly isTerminal: boolean;
  readonly #descriptor: number;
  readonly #hasColour: boolean;
  #pending = "";
  #isClosed = false;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
    this.isTerminal = isatty(descriptor);
    this.#hasColour = this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  }

  paint(style: Style, text: string): string {
    return this.#hasColour ? `\x1b[${COLOURS[style]}m${text}\x1b[0m` : text;
  }

  write(data: string | Uint8Array): void {
    if (typeof data !== "string") {
      this.flush();
      this.#send(data);
      return;
    }
    this.#pending += data;
    if (this.isTerminal || this.#pending.length > BUFFERED_UNITS) {
      this.flush();
    }
  }

  line(text = ""): void {
    this.write(`${text}\n`);
  }

  flush(): void {
    const text = this.#pending;
    this.#pending = "";
    this.#send(text);
  }

  #send(data: string | Uint8Array): void {
    if (this.#isClosed) {
      return;
    }
    try {
      eraseProgress();
      writeFully(this.#descriptor, data);
    } catch (thrown) {
      this.#isClosed = true;
      // Without standard error the data can still be delivered.
      if (this.#descriptor === 1) {
        const isGone = ["EPIPE", "ECONNRESET"].includes(codeOf(thrown));
        throw isGone ? new ClosedPipe() : new Error(`cannot write the output: ${causeOf(thrown)}`);
      }
    }
  }
}

export const stdout = new Stream(1);
export const stderr = new Stream(2);

export function printError(message: string): void {
  stderr.line(`${stderr.paint("error", "error")}: ${printable(message)}`);
}

const PROGRESS_INTERVAL_MS = 200;
let progressTime = Date.now();
let isProgressShown = false;

/** A passing line on a terminal, which the next output erases. A new step replaces it at once. */
export function showProgress(words: () => string, isNewStep = false): void {
  const isDue = (isNewStep && isProgressShown) || Date.now() - progressTime > PROGRESS_INTERVAL_MS;
  if (stderr.isTerminal && isDue) {
    stderr.write(stderr.paint("dim", `${words()}…`));
    [progressTime, isProgressShown] = [Date.now(), true];
  }
}

function eraseProgress(): void {
  if (isProgressShown) {
    isProgressShown = false;
    writeFully(2, "\r\x1b[K");
  }
}
