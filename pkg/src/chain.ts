import { fresh, type Methods, open } from "./engine.js";
import type {
  BuiltBom,
  ChainDocument,
  ChainFindings,
  ChainInput,
  ChainOptions,
  Graph,
  GraphOptions,
  LookupMatch,
  LookupOptions,
} from "./generated/types.js";
import type { Input } from "./input.js";

/** Any mix of payloads, twins and notifications. It keeps a few facts of each, and no text. */
export interface Chain {
  /** One document, an array, NDJSON, a registry's page or a test data container. */
  add(input: Input, about?: ChainInput): void;
  check(): ChainFindings;
  documents(): ChainDocument[];
  /** The whole chain, or a walk down or up from one part. */
  graph(options?: GraphOptions): Graph;
  /** `graph`, for Graphviz. */
  toDot(options?: GraphOptions): string;
  toMermaid(options?: GraphOptions): string;
  /** The parts that have all these IDs, as a registry would find them. */
  lookup(ids: Input, options?: LookupOptions): LookupMatch[];
  /** A SingleLevelBomAsBuilt from the IDs that are printed on the parts. Nothing is guessed. */
  buildBom(request: BomRequest | Input, options?: LookupOptions): BuiltBom;
}

export interface BomRequest {
  /** Its Catena-X ID, or its local IDs. */
  parent: string | Record<string, string>;
  /** Local IDs, and perhaps `quantity`, `hasAlternatives` and `createdOn` for the link. */
  children: Record<string, unknown>[];
  /** By default now. */
  createdOn?: string;
}

export type ChainReport = ChainFindings & { graph: Graph };

/** Checks documents against one another. Bad data never throws: it is reported. */
export function checkChain(
  documents: Input | readonly Input[],
  options?: ChainOptions,
): ChainReport {
  const chain = createChain(documents, options);
  return { ...chain.check(), graph: chain.graph() };
}

export function createChain(
  documents: Input | readonly Input[] = [],
  options?: ChainOptions,
): Chain {
  const method = open("chain", options);
  const chain: Chain = {
    add: (input, about) => void method("add", input, about),
    check: () => method("check", ""),
    documents: () => method("documents", ""),
    graph: (walk) => wholeGraph(method, walk),
    toDot: (walk) => method("dot", "", walk),
    toMermaid: (walk) => method("mermaid", "", walk),
    lookup: (ids, view) => method("lookup", ids, view),
    buildBom: (request, view) => method(fresh("buildBom"), request, view),
  };
  for (const input of Array.isArray(documents) ? documents : [documents]) {
    chain.add(input);
  }
  return chain;
}

/** The core hands a graph over in pages, from its end. */
function wholeGraph(method: Methods, walk: GraphOptions | undefined): Graph {
  const pages: Graph[] = [];
  let page = method<Graph>("graph", "", walk);
  while (page.parts.length + page.links.length > 0) {
    pages.unshift(page);
    page = method("graphBefore", "");
  }
  return { parts: pages.flatMap(({ parts }) => parts), links: pages.flatMap(({ links }) => links) };
}
