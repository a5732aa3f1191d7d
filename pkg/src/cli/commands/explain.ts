import { isValid, type RuleInfo, rules, validate } from "twinlint";
import { command, UsageError } from "../command.js";
import { textPiece } from "../files/pieces.js";
import { codeFrame } from "../terminal/frame.js";
import { stdout } from "../terminal/stream.js";
import { jsonText } from "../terminal/text.js";

export const explain = command({
  name: "explain",
  summary: "Say what a rule finds and why, with an example",
  operands: "RULE",
  formats: ["text", "json"],
  flags: {},
  example: "format/date-time",
  run([id, ...others], { format }) {
    if (id === undefined || others.length > 0) {
      throw new UsageError("name one rule; `twinlint rules` lists them");
    }
    // For an unknown rule, the core says which one was meant.
    isValid("", { rules: { [id]: "off" } });
    for (const rule of rules().filter((known) => known.id === id)) {
      stdout.write(format === "json" ? `${jsonText(rule)}\n` : inWords(rule));
    }
  },
});

function inWords({ id, severity, summary, explanation, reference, example }: RuleInfo): string {
  const clause = reference ? ` (${reference})` : "";
  const text = `${stdout.paint("bold", id)} (${severity} by default)\n\n${summary}\n${explanation}${clause}\n`;
  if (!example) {
    return text;
  }
  const options = {
    model: example.model ?? undefined,
    rules: { [id]: severity === "off" ? "warning" : severity },
  };
  const found = validate(example.text, options).diagnostics.find(({ rule }) => rule === id);
  return found
    ? `${text}\n${codeFrame(stdout, textPiece("example.json", example.text), found)}`
    : text;
}
