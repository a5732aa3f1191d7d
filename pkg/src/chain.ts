import { core, type Wasm } from "./core.js";
import type { Chain as CoreChain } from "./generated/twinlint/exports.js";
import type {
  BuiltBom,
  ChainDocument,
  ChainFindings,
  ChainInput,
  ChainOptions,
  Encoded,
  Graph,
  GraphOptions,
  LookupMatch,
  LookupOptions,
} from "./generated/types.js";
import type { Input } from "./input.js";
import { plain, withoutEncoding } from "./options.js";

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
  const own = core.open("chain", ({ Chain }) => new Chain(withoutEncoding(options)));
  const chain: Chain = {
    add: adding(own, options),
    check: () => own((held) => held.check()),
    documents: () => own((held) => held.documents()),
    graph: (walk) => own((held) => held.graph(plain(walk))),
    toDot: (walk) => own((held) => held.toDot(plain(walk))),
    toMermaid: (walk) => own((held) => held.toMermaid(plain(walk))),
    lookup: (ids, view) => own((held, wasm) => held.lookup(plain(view), wasm.write(ids, options))),
    buildBom: (request, view) =>
      own((held, wasm) => held.buildBom(plain(view), wasm.write(request, options))),
  };
  for (const input of Array.isArray(documents) ? documents : [documents]) {
    chain.add(input);
  }
  return chain;
}

/** `add`, for all that reads a set as a chain does. An input's own encoding goes before the set's. */
export function adding<Held extends Pick<CoreChain, "add">>(
  own: (work: (held: Held, wasm: Wasm) => void) => void,
  options?: Encoded,
): Chain["add"] {
  return (input, about) =>
    own((held, wasm) =>
      held.add(withoutEncoding(about), wasm.write(input, about?.encoding ? about : options)),
    );
}
