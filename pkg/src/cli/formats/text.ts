import { codeFrame, placeOf } from "../terminal/frame.js";
import { type Stream, stdout } from "../terminal/stream.js";
import type { Format } from "./format.js";

export function text(out: Stream = stdout): Format {
  return {
    add(piece, reports) {
      for (const { diagnostics, truncated, record } of reports) {
        for (const diagnostic of diagnostics) {
          out.write(codeFrame(out, piece, diagnostic, record?.line));
        }
        if (truncated) {
          const place = placeOf(piece, undefined, record?.line);
          out.line(`${place} has more findings than these ${diagnostics.length}.\n`);
        }
      }
    },
  };
}
