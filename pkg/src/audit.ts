import { adding, type Chain } from "./chain.js";
import { core } from "./core.js";
import type { Audit, AuditOptions } from "./generated/types.js";
import type { Input } from "./input.js";
import { plain, withoutEncoding } from "./options.js";

/** Takes a data set file by file. A piece with a `line` or an `offset` goes on with the last file. */
export interface Auditor
  extends Pick<Chain, "add" | "documents" | "graph" | "toDot" | "toMermaid"> {
  /**
   * For a file that `add` does not get byte for byte. All that `read` adds is one file, and what it
   * returns is that file's SHA-256.
   */
  addFile(name: string, read: () => string): void;
  /** The verdict on all that was added so far. */
  audit(): Audit;
  /** The same as one page to hand over, without scripts or outside requests. */
  html(): string;
}

/** One verdict for a whole data set, clause by clause. Bad data never throws: it is reported. */
export function audit(inputs: Input | readonly Input[], options?: AuditOptions): Audit {
  const auditor = createAudit(options);
  for (const input of Array.isArray(inputs) ? inputs : [inputs]) {
    auditor.add(input);
  }
  return auditor.audit();
}

export function createAudit(options?: AuditOptions): Auditor {
  const own = core.open("audit", ({ Auditor }) => new Auditor(withoutEncoding(options)));
  return {
    add: adding(own, options),
    addFile(name, read) {
      own((held) => held.beginFile(name));
      let sha256 = "";
      try {
        sha256 = read();
      } finally {
        own((held) => held.endFile(sha256));
      }
    },
    audit: () => own((held) => held.audit()),
    html: () => own((held) => held.html()),
    documents: () => own((held) => held.documents()),
    graph: (walk) => own((held) => held.graph(plain(walk))),
    toDot: (walk) => own((held) => held.toDot(plain(walk))),
    toMermaid: (walk) => own((held) => held.toMermaid(plain(walk))),
  };
}
