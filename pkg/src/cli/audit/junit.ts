import type { Audit, AuditClause, Finding } from "twinlint";
import { findingPlace } from "../chain-text.js";
import { JUNIT_START, xml } from "../formats/junit.js";
import { stdout } from "../terminal/stream.js";

interface Case {
  name: string;
  suite: string;
  findings: Finding[];
  /** Why it was not run. */
  skipped?: string;
}

/** A test for each clause, and one for the findings that bear on none. */
export function junit({ clauses, findings, strict }: Audit): void {
  const caseOf = ({ id, standard, demand, status, unchecked }: AuditClause): Case => ({
    name: `${id}: ${demand}`,
    suite: standard,
    findings: findings.filter((finding) => finding.clauses.includes(id)),
    skipped: status === "met" || status === "broken" ? undefined : `${status}: ${unchecked ?? ""}`,
  });
  const rest = findings.filter((finding) => finding.clauses.length === 0);
  const cases: Case[] = [
    ...clauses.map(caseOf),
    { name: "Findings beyond the clauses", suite: "twinlint", findings: rest },
  ];
  const fails = ({ severity }: Finding): boolean =>
    severity === "error" || (strict && severity === "warning");
  stdout.write(JUNIT_START);
  for (const suite of new Set(cases.map((one) => one.suite))) {
    const own = cases.filter((one) => one.suite === suite);
    const failed = own.filter((one) => one.findings.some(fails));
    const skipped = own.filter((one) => one.skipped !== undefined && !failed.includes(one));
    stdout.line(
      `  <testsuite name="${xml(suite)}" tests="${own.length}" failures="${failed.length}" errors="0" skipped="${skipped.length}">`,
    );
    for (const one of own) {
      const body = bodyOf(one, one.findings.find(fails));
      stdout.line(
        `    <testcase name="${xml(one.name)}" classname="${xml(suite)}">${body}</testcase>`,
      );
    }
    stdout.line("  </testsuite>");
  }
  stdout.line("</testsuites>");
}

function bodyOf({ findings, skipped }: Case, failure?: Finding): string {
  const line = (finding: Finding): string =>
    xml(`${findingPlace(finding)}: ${finding.severity}[${finding.rule}]: ${finding.message}`);
  const lines = findings.map(line).join("\n");
  if (failure) {
    return `<failure type="${failure.rule}" message="${xml(failure.message)}">${lines}</failure>`;
  }
  const output = lines && `<system-out>${lines}</system-out>`;
  return skipped === undefined ? output : `<skipped message="${xml(skipped)}"/>${output}`;
}
