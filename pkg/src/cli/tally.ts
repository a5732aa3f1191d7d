import type { Report } from "twinlint";
import type { Stream } from "./terminal/stream.js";
import { count, grouped, modelName, table } from "./terminal/text.js";

/** How often each name came. */
export class Counts extends Map<string, number> {
  add(name: string): void {
    this.set(name, (this.get(name) ?? 0) + 1);
  }

  /** The commonest first, with the counts aligned on the right. */
  table(columns: (name: string) => string[] = (name) => [name]): string {
    const sorted = [...this].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1));
    const width = grouped(sorted[0]?.[1] ?? 0).length;
    return table(
      sorted.map(([name, amount]) => [grouped(amount).padStart(width), ...columns(name)]),
    );
  }
}

/** What a run of checks comes to. */
export class Tally {
  documents = 0;
  invalid = 0;
  readonly #models = new Counts();
  readonly #rules = new Counts();
  readonly #fixes = { safe: 0, unsafe: 0 };

  add({ valid, model, diagnostics }: Report): void {
    this.documents++;
    this.invalid += valid ? 0 : 1;
    this.#models.add(model ?? "unknown");
    for (const { rule, severity, fix } of diagnostics) {
      this.#rules.add(`${rule} ${severity}`);
      if (fix) {
        this.#fixes[fix.safe ? "safe" : "unsafe"]++;
      }
    }
  }

  print(out: Stream, files: number): void {
    if (this.documents > 0) {
      out.write(`By model:\n${this.#models.table((id) => [modelName(id)])}`);
    }
    if (this.#rules.size > 0) {
      out.write(`By rule:\n${this.#rules.table((key) => key.split(" "))}`);
    }
    const verdict =
      this.invalid > 0
        ? out.paint("error", `${grouped(this.invalid)} invalid`)
        : out.paint("good", this.documents === 1 ? "valid" : "all valid");
    const checked = `Checked ${count(this.documents, "document")} in ${count(files, "file")}`;
    out.line(this.documents === 0 ? `${checked}.` : `${checked}: ${verdict}.`);
    this.printFixHint(out);
  }

  printFixHint(out: Stream): void {
    const { safe, unsafe } = this.#fixes;
    if (safe > 0) {
      const more = unsafe > 0 ? `, and ${grouped(unsafe)} more with --unsafe` : "";
      out.line(`\`twinlint fix\` mends ${count(safe, "finding")}${more}.`);
    } else if (unsafe > 0) {
      out.line(`\`twinlint fix --unsafe\` mends ${count(unsafe, "finding")}.`);
    }
  }
}
