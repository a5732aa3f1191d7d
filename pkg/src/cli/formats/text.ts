import { recordInFile } from "../files/positions.js";
import { codeFrame, placeOf } from "../terminal/frame.js";
import { stdout } from "../terminal/stream.js";
import type { Format } from "./format.js";

export function text(): Format {
  return {
    add(piece, reports) {
      for (const { diagnostics, truncated, record } of reports) {
        // In a plain list, the line says as much.
        const within = recordInFile(piece, record)?.path.replace(/^\/\d+$/, "");
        for (const diagnostic of diagnostics) {
          stdout.write(codeFrame(stdout, piece, diagnostic, record?.line, within));
        }
        if (truncated) {
          const place = placeOf(piece, undefined, record?.line);
          stdout.line(`${place} has more findings than these ${diagnostics.length}.\n`);
        }
      }
    },
  };
}
