import type { Change, ChangeKind, TextConversion } from "twinlint";
import type { Piece } from "../files/pieces.js";
import { Counts } from "../tally.js";
import { recordPlaceOf } from "../terminal/frame.js";
import { count, grouped, modelName, printable } from "../terminal/text.js";
import type { Log } from "./log.js";

/** What needs a look comes first. */
const KINDS: readonly ChangeKind[] = ["assumed", "dropped", "rewritten", "moved", "renamed"];

/** On standard error, more documents than this are only counted. */
const MOST_LISTED = 5;

/** The change log in words: each document's changes by kind, and counts for the run. */
export class ChangeLog {
  documents = 0;
  #changed = 0;
  #failed = 0;
  readonly #reasons = new Map(KINDS.map((kind) => [kind, new Counts()]));

  constructor(
    readonly log: Log,
    /** Documents that fail are output as far as they got, so their changes count too. */
    readonly isPartial: boolean,
  ) {}

  add(piece: Piece, conversion: TextConversion): void {
    const { ok, from, to, changes, record } = conversion;
    const place = recordPlaceOf(piece, record);
    this.documents++;
    if (!ok) {
      this.#failed++;
      this.log.words(failure(place, conversion, this.isPartial));
      return;
    }
    for (const { kind, reason } of changes) {
      this.#reasons.get(kind)?.add(reason);
    }
    if (changes.length > 0 || from !== to) {
      this.#changed++;
      if (this.log.isFull || this.#changed <= MOST_LISTED) {
        this.log.words(`${place}: ${modelName(from)} → ${modelName(to)}\n${byKind(changes)}\n`);
      }
    }
  }

  summary(): string {
    let text = "";
    for (const [kind, reasons] of this.#changed > 1 ? this.#reasons : []) {
      const total = [...reasons.values()].reduce((sum, amount) => sum + amount, 0);
      text +=
        total > 0 ? `${grouped(total)} ${kind}:\n${reasons.table((why) => [printable(why)])}` : "";
    }
    if (!this.log.isFull && this.#changed > MOST_LISTED) {
      text += "--report FILE lists every change.\n";
    }
    const current = this.documents - this.#changed - this.#failed;
    const parts = [
      `Converted ${grouped(this.#changed)} of ${count(this.documents, "document")}`,
      current > 0 && `${grouped(current)} needed no change`,
      this.#failed > 0 &&
        `${grouped(this.#failed)} ${this.isPartial ? "incomplete" : "failed, and kept unchanged"}`,
    ];
    return `${text}${parts.filter(Boolean).join("; ")}.\n`;
  }
}

export function unusedValue(path: string): string {
  const advice = path.startsWith("/")
    ? "nothing is missing there; paths are those of the output, and an assumed value needs --no-assume"
    : "a path starts with /, as in /manufacturingInformation/date";
  return `warning: --value ${printable(path)} was not used: ${advice}\n`;
}

function byKind(changes: Change[]): string {
  const group = (kind: ChangeKind): string => {
    const lines = changes.filter((change) => change.kind === kind).map(describe);
    return lines.length === 0 ? "" : `  ${kind} (${lines.length})\n${lines.join("")}`;
  };
  return KINDS.map(group).join("");
}

function describe({ path, to, before, after, reason }: Change): string {
  const places = [path || "the document", to].filter(Boolean).join(" → ");
  const values = [before, after].flatMap((value) =>
    value === undefined ? [] : JSON.stringify(value),
  );
  const change = values.length === 0 ? places : `${places}: ${values.join(" → ")}`;
  return `    ${printable(change)}\n      ${printable(reason)}\n`;
}

const FLAGS: Record<string, string> = {
  assetId: "--asset-id",
  assume: "leave out --no-assume",
  businessPartner: "--business-partner",
  classificationStandard: "--classification-standard",
  dateOrder: "--date-order",
  dspEndpoint: "--dsp-endpoint",
  from: "--from, or give its twin too",
  href: "--href",
  to: "--to",
  utcOffset: "--time-zone or --utc-offset",
  values: "--value PATH=JSON",
};

function failure(
  place: string,
  { missing, changes, to }: TextConversion,
  isPartial: boolean,
): string {
  const lines = missing.map(({ path, message, option }) => {
    const flag = option ? ` (${FLAGS[option] ?? option})` : "";
    return `  ${printable(path ? `${path}: ${message}` : message)}${flag}\n`;
  });
  const [verdict, done] =
    isPartial && to !== null ? ["incomplete", byKind(changes)] : ["not converted", ""];
  return `${place}: error: ${verdict}\n${lines.join("")}${done}\n`;
}
