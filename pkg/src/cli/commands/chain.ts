import type { ChainFindings, Graph, GraphOptions } from "twinlint";
import { findingText, printTree } from "../chain-text.js";
import { command, UsageError } from "../command.js";
import { checkOptions, RULE_FLAGS } from "../config.js";
import { INPUTS } from "../files/find.js";
import { loadChain } from "../files/load.js";
import { JsonList } from "../formats/json.js";
import { Exit, raiseStatus } from "../status.js";
import { Counts } from "../tally.js";
import { type Stream, stderr, stdout } from "../terminal/stream.js";
import { count, grouped, jsonText } from "../terminal/text.js";

export const chain = command({
  name: "chain",
  summary: "Check payloads, twins and notifications against one another, and walk the chain",
  operands: INPUTS,
  formats: ["text", "json", "dot", "mermaid"],
  flags: {
    down: { value: "PART", help: "show what is in this part; a Catena-X ID or the part's number" },
    up: { value: "PART", help: "show where this part went" },
    ...RULE_FLAGS,
  },
  example: "--up B-2025-11 examples/chain",
  run(operands, values) {
    const { down, up, format } = values;
    if (down !== undefined && up !== undefined) {
      throw new UsageError("choose one of --down and --up");
    }
    const { strict, rules, release } = checkOptions(values);
    const set = loadChain(operands, { strict, rules, release });
    const walk: GraphOptions = { from: down ?? up, direction: up === undefined ? "down" : "up" };
    const report = set.check();
    raiseStatus(report.valid ? Exit.good : Exit.badData);
    if (format === "json") {
      return printJson(report, set.graph(walk));
    }
    if (format !== "text") {
      stdout.write(format === "dot" ? set.toDot(walk) : set.toMermaid(walk));
    } else if (walk.from !== undefined) {
      printTree(stdout, set.graph(walk));
    } else {
      for (const finding of report.findings) {
        stdout.write(findingText(stdout, finding));
      }
      return printSummary(stdout, report);
    }
    stdout.flush();
    printSummary(stderr, report);
  },
});

/** Item by item, since the text of a large graph would take as much memory again. */
function printJson(report: ChainFindings, { parts, links }: Graph): void {
  stdout.write(`${jsonText(report, 0).slice(0, -1)},"graph":{"parts":`);
  for (const [items, after] of [
    [parts, ',"links":'],
    [links, "}}\n"],
  ] as const) {
    const list = new JsonList(stdout);
    for (const item of items) {
      list.add(item);
    }
    list.end();
    stdout.write(after);
  }
}

function printSummary(out: Stream, { findings, truncated, counts }: ChainFindings): void {
  const byRule = new Counts();
  for (const { rule, severity } of findings) {
    byRule.add(`${rule} ${severity}`);
  }
  if (byRule.size > 0) {
    out.write(`By rule:\n${byRule.table((key) => key.split(" "))}`);
  }
  const found =
    findings.length === 0
      ? "no findings"
      : `${truncated ? "more than " : ""}${count(findings.length, "finding")}`;
  out.line(
    `Checked ${count(counts.parts, "part")} and ${count(counts.links, "link")} in ${count(counts.documents, "document")}: ${found}.`,
  );
  if (counts.outsideLinks > 0) {
    out.line(`Links that leave the set, which is normal: ${grouped(counts.outsideLinks)}.`);
  }
  if (counts.invalidDocuments > 0) {
    out.line(
      `Documents that are invalid by themselves: ${grouped(counts.invalidDocuments)}. \`twinlint validate\` says why.`,
    );
  }
}
