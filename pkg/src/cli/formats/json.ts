import { reportInFile } from "../files/positions.js";
import { stdout } from "../terminal/stream.js";
import { jsonText } from "../terminal/text.js";
import type { Format } from "./format.js";

/** A JSON array that is written item by item, each on its line. */
export class JsonList {
  #separator = "[\n";

  constructor(readonly out: { write(text: string): void }) {}

  add(item: unknown): void {
    this.out.write(this.#separator + jsonText(item, 0));
    this.#separator = ",\n";
  }

  end(): void {
    this.out.write(this.#separator === "[\n" ? "[]\n" : "\n]\n");
  }
}

export function json(): Format {
  const list = new JsonList(stdout);
  return {
    add(piece, reports) {
      for (const report of reports) {
        list.add({ file: piece.file, ...reportInFile(piece, report) });
      }
    },
    end: () => list.end(),
  };
}
