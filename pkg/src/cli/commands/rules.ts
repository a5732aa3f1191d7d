import * as twinlint from "twinlint";
import { command } from "../command.js";
import { stdout } from "../terminal/stream.js";
import { jsonText, table } from "../terminal/text.js";

export const rules = command({
  name: "rules",
  summary: "List the rules with their default levels",
  operands: "",
  formats: ["text", "json"],
  flags: {},
  example: "--format json",
  run(_, { format }) {
    const all = twinlint.rules();
    const rows = all.map(({ id, severity, summary }) => [id, severity, summary]);
    stdout.write(format === "json" ? `${jsonText(all)}\n` : table(rows));
  },
});
