import type { ChangeKind, ProvisionMissing, ProvisionNote, ProvisionResult } from "twinlint";
import type { Painter } from "../terminal/stream.js";
import { count, grouped, printable, table } from "../terminal/text.js";

/** What to do about an option, and what its choices are. */
const ADVICE: Record<string, [string, string?]> = {
  href: ["give --href URL"],
  dspEndpoint: ["give --dsp-endpoint URL"],
  backend: ["give --backend URL"],
  manufacturerId: ["give --manufacturer-id BPNL", "found"],
  businessPartner: ["give --business-partner BPNL, or ID=BPNL for each part", "linked parts"],
  utcOffset: ["give --time-zone NAME or --utc-offset OFFSET"],
  dateOrder: ["give --date-order dmy or mdy"],
  classificationStandard: ["give --classification-standard NAME"],
  assume: ["say it in the input, or leave out --no-assume"],
  values: ["correct the input, or give --value PATH=JSON"],
  release: ["give --release 26.09"],
  allowWarnings: ["correct the input, or give --allow-warnings"],
};

/** What a note has to do with a flag. */
const HINTS: Record<string, string> = {
  gone: "--prune leaves them out",
  "gone-document": "--prune leaves them out",
  "not-widened": "--share-hidden shows them",
};

/** These need a look, so their reasons are shown. The others are only counted. */
const SPELLED_OUT: readonly ChangeKind[] = ["assumed", "dropped"];
const MOST_SHOWN = 3;
const MOST_CHOICES = 20;

export function missingText(out: Painter, missing: ProvisionMissing): string {
  const { option, message, example, choices } = missing;
  const [advice, chosen] = ADVICE[option ?? ""] ?? [example && "correct the input"];
  const lines = [[message, advice].filter(Boolean).join(": ")];
  if (example) {
    const place = [example.source, example.path].filter(Boolean).join(" ");
    lines.push(`  ${missing.count > 1 ? "such as" : "in"} ${place}: ${example.message}`);
  }
  if (chosen && choices.length > 0) {
    const most = option === "manufacturerId" ? MOST_CHOICES : MOST_SHOWN;
    const more = choices.length > most ? ", and more, which --format json lists" : "";
    lines.push(`  ${chosen}: ${choices.slice(0, most).join(", ")}${more}`);
  }
  return `${out.paint("error", "error")}: ${lines.map(printable).join("\n")}\n`;
}

function noteText(out: Painter, { id, message, count: amount, examples }: ProvisionNote): string {
  const shown = examples.slice(0, MOST_SHOWN);
  const more = amount > shown.length ? [`and ${grouped(amount - shown.length)} more`] : [];
  const lines = [...shown, ...more].map((line) => `  ${out.paint("dim", printable(line))}\n`);
  const hint = id in HINTS ? ` (${HINTS[id]})` : "";
  return `${out.paint("info", "note")}: ${message}${hint}\n${lines.join("")}`;
}

function changesText({ changeCounts }: ProvisionResult): string {
  const total = (chosen: typeof changeCounts): string =>
    grouped(chosen.reduce((sum, counted) => sum + counted.count, 0));
  const kinds = [...new Set(changeCounts.map(({ kind }) => kind))];
  const ofKind = (kind: ChangeKind) => changeCounts.filter((counted) => counted.kind === kind);
  const spelledOut = (kind: ChangeKind): string => {
    const width = grouped(ofKind(kind)[0]?.count ?? 0).length;
    const rows = ofKind(kind).map((counted) => [
      grouped(counted.count).padStart(width),
      printable(counted.reason),
    ]);
    return `${total(ofKind(kind))} ${kind}:\n${table(rows)}`;
  };
  const others = kinds
    .filter((kind) => !SPELLED_OUT.includes(kind))
    .map((kind) => `${total(ofKind(kind))} ${kind}`);
  const text = kinds.filter((kind) => SPELLED_OUT.includes(kind)).map(spelledOut);
  return text.join("") + (others.length > 0 ? `${others.join(", ")}.\n` : "");
}

export function summaryText(out: Painter, result: ProvisionResult, folder: string): string {
  const { counts, notes, audit } = result;
  const isFirst = counts.added === counts.parts;
  const contents = [
    count(counts.payloads, "payload"),
    count(counts.assets, "asset"),
    count(counts.policies, "policy", "policies"),
    count(counts.contracts, "contract definition"),
    `${count(counts.pushes, "push", "pushes")} for ${count(counts.customers, "customer")}`,
  ];
  const parts = count(counts.parts, "part") + (isFirst ? "" : ` (${grouped(counts.added)} new)`);
  const name = printable(folder);
  const verdict = audit.strict
    ? "It passes the audit"
    : `It passes the audit with ${count(audit.counts.warnings, "warning")}`;
  return [
    changesText(result),
    notes.map((note) => noteText(out, note)).join(""),
    `Wrote ${parts} to ${name}: ${contents.join(", ")}.\n` +
      `${out.paint("good", verdict)}. Its report.html has the audit and the changes.\n`,
  ]
    .filter(Boolean)
    .join("\n");
}
