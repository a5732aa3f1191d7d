import { tellOfUnreadable } from "../chain-text.js";
import { command, required } from "../command.js";
import { READ_FLAGS, RELEASE_FLAGS, releaseOf } from "../config.js";
import { loadChain, loadTexts } from "../files/load.js";
import { Exit, exitStatus, raiseStatus } from "../status.js";
import { printError, stdout } from "../terminal/stream.js";
import { jsonText } from "../terminal/text.js";

export const bom = command({
  name: "bom",
  summary: "Build a bill of material from the IDs that are printed on the parts",
  operands: "[REQUEST FILE or -]",
  formats: ["json"],
  flags: {
    in: { value: "PATH", repeats: true, help: "twins, notifications or payloads (required)" },
    partner: { value: "BPNL", help: "use only what this partner may see" },
    ...RELEASE_FLAGS,
    ...READ_FLAGS,
  },
  example: "--in received/ request.json",
  run(operands, values) {
    const { in: paths, partner } = values;
    const chain = loadChain(required("in", paths), { release: releaseOf(values) });
    tellOfUnreadable(chain);
    const { output, problems } = chain.buildBom(loadTexts(operands).join("\n"), { partner });
    for (const { path, message } of problems) {
      raiseStatus(Exit.badData);
      printError(`${path}: ${message}`);
    }
    if (exitStatus() === Exit.good) {
      stdout.line(jsonText(output));
    }
  },
});
