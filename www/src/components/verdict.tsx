import type { ComponentChildren } from "preact";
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

/** The worst first. */
export const SEVERITIES = ["error", "warning", "info"];

/** `2 errors, 1 warning`. */
export function tally(findings: readonly { severity: string }[], truncated: boolean): string {
  const amounts = SEVERITIES.map(
    (level) => findings.filter(({ severity }) => severity === level).length,
  );
  return tallyOf(amounts) + (truncated && findings.length > 0 ? " and more" : "");
}

/** The same, from the numbers of errors, warnings and infos. */
export function tallyOf(amounts: number[]): string {
  const words = SEVERITIES.flatMap((level, at) => (amounts[at] ? count(amounts[at], level) : []));
  return words.join(", ") || "no findings";
}
