import { existsSync } from "node:fs";
import { explainLookup, type LookupQuery, lookupQuery } from "twinlint";
import { partText, tellOfUnreadable } from "../chain-text.js";
import { command, pair, UsageError } from "../command.js";
import { READ_FLAGS } from "../config.js";
import { loadChain, loadTexts } from "../files/load.js";
import { Exit, raiseStatus } from "../status.js";
import { printError, stderr, stdout } from "../terminal/stream.js";
import { jsonText, printable, table } from "../terminal/text.js";

export const lookup = command({
  name: "lookup",
  summary: "Write a registry's lookup, explain a lookup URL, or look a part up in files",
  operands: "NAME=VALUE... | URL | FILE",
  formats: ["text", "json"],
  flags: {
    in: { value: "PATH", repeats: true, help: "look the part up among these documents" },
    partner: { value: "BPNL", help: "with --in: use only what this partner may see" },
    ...READ_FLAGS,
  },
  example: "manufacturerId=BPNL000000000065 partInstanceId=PMP-0042",
  run(operands, { in: paths, partner, format }) {
    if (partner !== undefined && !paths) {
      throw new UsageError("--partner needs --in");
    }
    const { lookup: query, problems } = read(operands);
    raiseStatus(problems.length > 0 ? Exit.badData : Exit.good);
    if (format === "text") {
      for (const problem of problems) {
        printError(problem);
      }
      stderr.flush();
    }
    if (paths) {
      return search(query, paths, partner, format);
    }
    stdout.write(format === "json" ? `${jsonText({ ...query, problems })}\n` : inWords(query));
  },
});

function read(operands: string[]): { lookup: LookupQuery; problems: string[] } {
  const [first = "-"] = operands;
  if (first.includes("assetIds=") || /^https?:/.test(first)) {
    return explainLookup(operands.join(" "));
  }
  const entry = (text: string): object => {
    const [name, value] = pair("lookup", "NAME=VALUE", text);
    return { name, value };
  };
  const ids =
    first.includes("=") && !existsSync(first)
      ? operands.map(entry)
      : loadTexts(operands).join("\n");
  return typeof ids === "string" && /^\s*https?:/.test(ids)
    ? explainLookup(ids)
    : { lookup: lookupQuery(ids), problems: [] };
}

function inWords({ query, body }: LookupQuery): string {
  const ids = table(body.map(({ name, value }) => [printable(name), printable(value)]));
  return `Finds the twins that have all of:\n${ids}\nGET /lookup/shells?${query}\n\nPOST /lookup/shellsByAssetLink\n${jsonText(body, 0)}\n`;
}

function search(
  { body }: LookupQuery,
  paths: string[],
  partner: string | undefined,
  format: string,
): void {
  const chain = loadChain(paths);
  tellOfUnreadable(chain);
  const matches = chain.lookup(body, { partner });
  raiseStatus(matches.length === 0 ? Exit.badData : Exit.good);
  if (format === "json") {
    stdout.line(jsonText(matches));
  } else if (matches.length === 0) {
    stderr.line("No part has all of these IDs.");
  } else {
    for (const { part, source } of matches) {
      stdout.line(`${partText(part)}  ${printable(`${source.name}:${source.line}`)}`);
    }
  }
}
