import {
  type Audit,
  type AuditOptions,
  type Auditor,
  type ChainDocument,
  createAudit,
  decodeText,
  type Graph,
  prettyText,
  type Span,
} from "twinlint";
import { type Range, rangeIn } from "./place.js";
import { inPageWords } from "./wording.js";

export type LoadedSet = Audit & { graph: Graph; documents: ChainDocument[] };

/** The last audit, which the other operations ask about. */
let last: { auditor: Auditor; files: File[] } | undefined;

export async function auditSet(
  files: File[],
  options: AuditOptions,
  onRead: (done: number) => void,
): Promise<LoadedSet> {
  last = undefined;
  const auditor = createAudit(options);
  for (const [done, file] of files.entries()) {
    onRead(done);
    auditor.add(await file.arrayBuffer(), { name: file.name });
  }
  last = { auditor, files };
  const audit = auditor.audit();
  const findings = audit.findings.map(inPageWords);
  return { ...audit, findings, graph: auditor.graph(), documents: auditor.documents() };
}

function audited(): { auditor: Auditor; files: File[] } {
  if (!last) {
    throw new Error("The set is being audited anew. Try again when its verdict shows.");
  }
  return last;
}

/** The parts above a part, and those below it. */
export function wayThrough(from: string): { up: string[]; down: string[] } {
  const walk = (direction: "up" | "down"): string[] =>
    audited()
      .auditor.graph({ from, direction })
      .parts.map(({ id }) => id);
  return { up: walk("up"), down: walk("down") };
}

/** A document, indented, and where a span of its file has gone by that. */
export async function documentText(
  { source, start, end }: ChainDocument,
  span?: Span,
): Promise<{ text: string; mark?: Range }> {
  const bytes = await audited().files[source.input]?.arrayBuffer();
  const raw = decodeText(bytes ?? "").slice(start, end);
  const text = prettyText(raw).trimEnd();
  return { text, mark: span && rangeIn(text, raw, [span.start - start, span.end - start]) };
}

export function exportSet(format: "html" | "json" | "dot" | "mermaid"): string {
  const { html, graph, toDot, toMermaid } = audited().auditor;
  return { html, json: () => JSON.stringify(graph()), dot: toDot, mermaid: toMermaid }[format]();
}
