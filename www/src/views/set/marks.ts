import type { ChainFinding } from "twinlint";

/** The findings that a drawing shows: errors and warnings, by the part that they are about. */
export function marksByPart(findings: ChainFinding[]): Map<string, ChainFinding[]> {
  const marks = new Map<string, ChainFinding[]>();
  for (const severity of ["error", "warning"]) {
    for (const finding of findings) {
      if (finding.severity === severity && finding.part !== undefined) {
        marks.set(finding.part, [...(marks.get(finding.part) ?? []), finding]);
      }
    }
  }
  return marks;
}

/** The class for the worst of some marks, which comes first. */
export function toneOf(marks: ChainFinding[]): string {
  return marks[0]?.severity ?? "";
}
