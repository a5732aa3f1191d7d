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
import { aboutFile } from "./file-types.js";
import { type Range, rangeIn } from "./place.js";
import { inSetWords } from "./wording.js";

export type LoadedSet = Audit & { graph: Graph; documents: ChainDocument[] };

interface Run {
  auditor: Auditor;
  files: File[];
  encoding?: string;
}

/** The last audit, which the other operations ask about. */
let last: Run | undefined;

export async function auditSet(
  files: File[],
  { encoding, ...options }: AuditOptions,
  onRead: (done: number) => void,
): Promise<LoadedSet> {
  last = undefined;
  const auditor = createAudit(options);
  for (const [done, file] of files.entries()) {
    onRead(done);
    auditor.add(await file.arrayBuffer(), aboutFile(file, encoding));
  }
  last = { auditor, files, encoding };
  const audit = auditor.audit();
  const findings = audit.findings.map(inSetWords);
  return { ...audit, findings, graph: auditor.graph(), documents: auditor.documents() };
}

function audited(): Run {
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
  const { files, encoding: chosen } = audited();
  const file = files[source.input] ?? new File([], "");
  const { encoding } = aboutFile(file, chosen);
  const raw = decodeText(await file.arrayBuffer(), { encoding }).slice(start, end);
  const text = prettyText(raw).trimEnd();
  return { text, mark: span && rangeIn(text, raw, [span.start - start, span.end - start]) };
}

export function exportSet(format: "html" | "json" | "dot" | "mermaid"): string {
  const { html, graph, toDot, toMermaid } = audited().auditor;
  return { html, json: () => JSON.stringify(graph()), dot: toDot, mermaid: toMermaid }[format]();
}
