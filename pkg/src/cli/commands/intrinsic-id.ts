import { intrinsicIds } from "twinlint";
import { command } from "../command.js";
import { READ_FLAGS } from "../config.js";
import { eachFile, findFiles, INPUTS } from "../files/find.js";
import { warnOfGuess } from "../files/guess.js";
import { readPieces } from "../files/pieces.js";
import { JsonList } from "../formats/json.js";
import { Exit, raiseStatus } from "../status.js";
import { placeOf } from "../terminal/frame.js";
import { stderr, stdout } from "../terminal/stream.js";
import { printable } from "../terminal/text.js";

export const intrinsicId = command({
  name: "intrinsic-id",
  summary: "Print the ID by which each part is looked up",
  operands: INPUTS,
  formats: ["text", "json"],
  flags: {
    separator: { value: "TEXT", help: "joins a just-in-sequence part's identifiers; by default -" },
    ...READ_FLAGS,
  },
  example: "part.json",
  run(operands, { separator, format }) {
    const files = findFiles(operands);
    const list = format === "json" ? new JsonList(stdout) : undefined;
    eachFile(files, (file) => {
      for (const piece of readPieces(file)) {
        warnOfGuess(piece);
        for (const found of intrinsicIds(piece.bytes, { separator, ndjson: piece.ndjson })) {
          const place = placeOf(piece, undefined, found.line);
          raiseStatus(found.error === undefined ? Exit.good : Exit.badData);
          if (list) {
            list.add({ file: piece.file, ...found, line: found.line + piece.line });
          } else if (found.intrinsicId === undefined) {
            stderr.line(
              `${place}: ${stderr.paint("error", "error")}: ${printable(found.error ?? "")}`,
            );
          } else {
            stdout.line(printable(found.intrinsicId) + (files.length > 1 ? `\t${place}` : ""));
          }
        }
      }
    });
    list?.end();
  },
});
