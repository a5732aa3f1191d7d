import type { ComponentChildren } from "preact";
import type { Diagnostic } from "twinlint";
import { count } from "./controls.js";

export function Verdict({
  tone,
  title,
  detail,
  children,
}: {
  tone: "good" | "warning" | "error" | "idle";
  title: string;
  detail: string;
  /** What to do next. */
  children?: ComponentChildren;
}) {
  return (
    <div class={`verdict ${tone}`} role="status">
      <span class="mark" aria-hidden="true">
        {{ good: "✓", warning: "!", error: "✕", idle: "…" }[tone]}
      </span>
      <div class="gap">
        <h2>{title}</h2>
        <p>{detail}</p>
      </div>
      {children}
    </div>
  );
}

/** `2 errors, 1 warning`. */
export function tally(findings: readonly Diagnostic[], truncated: boolean): string {
  const counts = ["error", "warning", "info"].map(
    (severity) =>
      [findings.filter((found) => found.severity === severity).length, severity] as const,
  );
  const words = counts
    .filter(([amount]) => amount > 0)
    .map(([amount, noun]) => count(amount, noun));
  return words.length === 0 ? "no findings" : words.join(", ") + (truncated ? " and more" : "");
}
