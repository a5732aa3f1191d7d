import { setDiagnostics } from "@codemirror/lint";
import type { Diagnostic } from "twinlint";
import { editor } from "./editor.js";

export function underline(findings: Diagnostic[], applyFix: (finding: Diagnostic) => void): void {
  const marks = findings.map((finding) => ({
    from: finding.span?.start ?? 0,
    to: finding.span?.end ?? 0,
    severity: finding.severity,
    message: [finding.message, finding.help].filter(Boolean).join("\n"),
    actions: finding.fix ? [{ name: finding.fix.title, apply: () => applyFix(finding) }] : [],
  }));
  editor.dispatch(setDiagnostics(editor.state, marks));
}
