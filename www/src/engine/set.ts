import {
  type Chain,
  type ChainDocument,
  type ChainFindings,
  createChain,
  decodeText,
  type Graph,
  prettyText,
} from "twinlint";

export type LoadedSet = ChainFindings & { graph: Graph; documents: ChainDocument[] };

let chain: Chain | undefined;
let inputs: Blob[] = [];

export function startSet(): void {
  [chain, inputs] = [createChain(), []];
}

export async function addToSet(file: File): Promise<void> {
  const bytes = await file.arrayBuffer();
  chain?.add(bytes, { name: file.name });
  inputs.push(new Blob([bytes]));
}

export function finishSet(): LoadedSet | undefined {
  return chain && { ...chain.check(), graph: chain.graph(), documents: chain.documents() };
}

/** The parts above a part, and those below it. */
export function wayThrough(from: string): { up: string[]; down: string[] } {
  const walk = (direction: "up" | "down"): string[] =>
    chain?.graph({ from, direction }).parts.map(({ id }) => id) ?? [];
  return { up: walk("up"), down: walk("down") };
}

export async function documentText({ source, start, end }: ChainDocument): Promise<string> {
  const text = decodeText((await inputs[source.input]?.arrayBuffer()) ?? "").slice(start, end);
  return prettyText(text).trimEnd();
}

export function exportGraph(format: "json" | "dot" | "mermaid"): string {
  const writers = {
    json: () => JSON.stringify(chain?.graph()),
    dot: chain?.toDot,
    mermaid: chain?.toMermaid,
  };
  return writers[format]?.() ?? "";
}
