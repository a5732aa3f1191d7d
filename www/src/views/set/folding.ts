import type { Graph, GraphLink, GraphPart } from "twinlint";

/** A set of more parts than this opens folded. */
const MOST_UNFOLDED = 40;

/** How many parts one click adds, to keep the drawing quick and readable. */
const STEP = 12;

/** Which parts of a set are drawn. Each change gives a new set of IDs. */
export class Folding {
  readonly parts: Map<string, GraphPart>;
  readonly #below = new Map<string, GraphLink[]>();
  readonly #parent = new Map<string, string>();
  readonly #tops: string[];
  readonly #marked: string[];

  /** `marked` are the parts with findings, the worst first. */
  constructor({ parts, links }: Graph, marked: string[]) {
    this.parts = new Map(parts.map((part) => [part.id, part]));
    this.#marked = marked.filter((id) => this.parts.has(id));
    for (const link of links) {
      this.#below.set(link.parent, this.#linksBelow(link.parent)).get(link.parent)?.push(link);
      this.#parent.set(link.child, this.#parent.get(link.child) ?? link.parent);
    }
    const tops = parts.filter(({ id }) => !this.#parent.has(id));
    // A circle has no top.
    this.#tops = (tops.length > 0 ? tops : parts.slice(0, 1)).map(({ id }) => id);
  }

  /** All of a small set. Else the parts with findings, or without any, the upper levels. */
  first(): Set<string> {
    if (this.parts.size <= MOST_UNFOLDED) {
      return new Set(this.parts.keys());
    }
    if (this.#marked.length > 0) {
      return this.withMoreMarked(new Set());
    }
    const shown = this.withMoreTops(new Set());
    for (const id of shown) {
      const children = this.children(id).slice(0, STEP);
      if (shown.size + children.length > MOST_UNFOLDED) {
        break;
      }
      for (const child of children) {
        shown.add(child);
      }
    }
    return shown;
  }

  hiddenMarked(shown: Set<string>): string[] {
    return this.#marked.filter((id) => !shown.has(id));
  }

  withMoreMarked(shown: Set<string>): Set<string> {
    const next = this.hiddenMarked(shown).slice(0, STEP);
    return next.reduce((before, id) => this.revealing(before, id), shown);
  }

  links(shown: Set<string>): GraphLink[] {
    return [...shown].flatMap((id) => this.#linksBelow(id).filter(({ child }) => shown.has(child)));
  }

  children(id: string): string[] {
    return this.#linksBelow(id).map(({ child }) => child);
  }

  hiddenTops(shown: Set<string>): string[] {
    return this.#tops.filter((id) => !shown.has(id));
  }

  withMoreTops(shown: Set<string>): Set<string> {
    return new Set([...shown, ...this.hiddenTops(shown).slice(0, STEP)]);
  }

  unfolded(shown: Set<string>, id: string): Set<string> {
    return new Set([
      ...shown,
      ...this.children(id)
        .filter((child) => !shown.has(child))
        .slice(0, STEP),
    ]);
  }

  folded(shown: Set<string>, id: string): Set<string> {
    const left = new Set(shown);
    for (const waiting = this.children(id); waiting.length > 0; ) {
      const next = waiting.pop() ?? id;
      if (next !== id && left.delete(next)) {
        waiting.push(...this.children(next).filter((child) => left.has(child)));
      }
    }
    return left;
  }

  /** With a part, and one way up from it. */
  revealing(shown: Set<string>, id: string): Set<string> {
    const way = [id];
    for (
      let above = this.#parent.get(id);
      above !== undefined && way.length < STEP;
      above = this.#parent.get(above)
    ) {
      way.push(above);
    }
    return shown.has(id) ? shown : new Set([...shown, ...way]);
  }

  #linksBelow(id: string): GraphLink[] {
    return this.#below.get(id) ?? [];
  }
}
