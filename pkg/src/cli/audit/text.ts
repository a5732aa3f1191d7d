import type { Audit, ClauseStatus, Finding, RuleTally } from "twinlint";
import { findingPlace } from "../chain-text.js";
import { heading, notes } from "../terminal/frame.js";
import type { Stream } from "../terminal/stream.js";
import { count, grouped, printable, table } from "../terminal/text.js";

/** How many messages of one rule are shown, and how many places of one message. */
const MESSAGES = 3;
const PLACES = 3;

const STATUSES: Record<ClauseStatus, string> = {
  broken: "broken",
  met: "met",
  "no-data": "without data",
  live: "live",
  organisational: "organisational",
};

/** `2 errors, 1 warning`, without those that there are none of. */
function some(...amounts: [number, string, string?][]): string {
  const present = amounts.filter(([amount]) => amount > 0);
  return present.map((amount) => count(...amount)).join(", ");
}

export function printSummary(out: Stream, audit: Audit): void {
  const { conforms, counts, clauses, changedRules } = audit;
  const verdict = conforms
    ? out.paint("good", counts.documents > 0 ? "Conforms" : "Nothing to check")
    : out.paint("error", "Does not conform");
  const modes = [
    `release ${audit.release}`,
    audit.complete && "complete",
    audit.strict && "strict",
  ];
  const found = some(
    [counts.errors, "error"],
    [counts.warnings, "warning"],
    [counts.infos, "info"],
  );
  out.line(`${verdict} (${modes.filter(Boolean).join(", ")}): ${found || "no findings"}.`);

  const kinds = some(
    [counts.payloads, "payload"],
    [counts.twins, "twin"],
    [counts.pushes, "push", "pushes"],
    [counts.assets, "asset"],
    [counts.policies, "policy", "policies"],
    [counts.contracts, "contract definition"],
  );
  const read = `${count(counts.documents, "document")} in ${count(audit.files.length, "file")}`;
  out.line(`Checked ${read}${kinds && `: ${kinds}`}.`);
  const statuses = Object.entries(STATUSES).map(([status, words]): [number, string, string] => [
    clauses.filter((clause) => clause.status === status).length,
    words,
    words,
  ]);
  out.line(`Clauses: ${some(...statuses)}.`);
  const broken = clauses.filter(({ status }) => status === "broken");
  out.write(table(broken.map(({ id, demand }) => [id, demand])));
  if (changedRules.length > 0) {
    out.line(
      `Changed rules: ${changedRules.map(({ rule, level }) => `${rule}=${level}`).join(", ")}.`,
    );
  }
  if (conforms && !audit.complete && counts.documents > 0) {
    out.line("If the set is everything, --complete also finds what is missing from it.");
  }
}

/** Rule by rule, the worst first. Findings with the same message share it. */
export function printFindings(out: Stream, { tally, findings }: Audit, showsAll: boolean): void {
  for (const row of tally) {
    const groups = groupsOf(row, findings).slice(0, showsAll ? undefined : MESSAGES);
    let told = 0;
    for (const group of groups) {
      const [first] = group;
      const places = group.slice(0, showsAll ? undefined : PLACES);
      const frame = out.paint("frame", "┌─");
      const lines = places.map(
        (finding) =>
          `  ${frame} ${printable(`${findingPlace(finding)} ${finding.path}`.trimEnd())}\n`,
      );
      out.write(`\n${heading(out, first)}\n${lines.join("")}${notes(out, first, "  ")}`);
      told += places.length;
    }
    if (row.count > told) {
      const hint = showsAll ? "which a report has no room for" : "see --all";
      out.line(
        out.paint("dim", `  … and ${grouped(row.count - told)} more of ${row.rule}, ${hint}`),
      );
    }
  }
}

function groupsOf({ rule, severity }: RuleTally, findings: Finding[]): [Finding, ...Finding[]][] {
  const groups = new Map<string, [Finding, ...Finding[]]>();
  for (const finding of findings.filter((one) => one.rule === rule && one.severity === severity)) {
    const key = `${finding.message}\n${finding.help}\n${finding.fix?.title}`;
    if (!groups.get(key)?.push(finding)) {
      groups.set(key, [finding]);
    }
  }
  return [...groups.values()];
}
