import type { Chain, ChainFinding, Graph, GraphPart } from "twinlint";
import { Exit, raiseStatus } from "./status.js";
import { heading, notes } from "./terminal/frame.js";
import { type Stream, stderr } from "./terminal/stream.js";
import { printable } from "./terminal/text.js";

/** Deeper levels are numbered, or a long chain would be mostly spaces. */
const DEEPEST_INDENT = 24;

/** `parts.ndjson:17:13`. */
export function findingPlace({ source, span }: ChainFinding): string {
  return `${source.name}:${span ? `${span.line}:${span.column}` : source.line}`;
}

export function findingText(out: Stream, finding: ChainFinding): string {
  const place = printable(`${findingPlace(finding)} ${finding.path}`.trimEnd());
  return `${heading(out, finding)}\n  ${out.paint("frame", "┌─")} ${place}\n${notes(out, finding, "  ")}\n`;
}

/** A document that could not be read may be the very one that was looked for. */
export function tellOfUnreadable(chain: Chain): void {
  for (const finding of chain.check().findings.filter(({ rule }) => rule.startsWith("json/"))) {
    raiseStatus(Exit.badData);
    stderr.write(findingText(stderr, finding));
  }
}

export function partText({ id, name, number, outside }: GraphPart): string {
  const words = [name, number && `(${number})`, id, outside && "[not in this set]"];
  return printable(words.filter(Boolean).join(" "));
}

export function printTree(out: Stream, { parts }: Graph): void {
  for (const part of parts) {
    const depth = part.depth ?? 0;
    const level = depth > DEEPEST_INDENT ? `${depth}: ` : "";
    out.line(`${"  ".repeat(Math.min(depth, DEEPEST_INDENT))}${level}${partText(part)}`);
  }
}
