import type { Change } from "twinlint";
import { sentence } from "../../components/controls.js";

function brief(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

export function ChangeLog({ changes, total }: { changes: Change[]; total: number }) {
  return (
    <>
      <ol class="findings">
        {changes.map(({ kind, path, to, before, after, reason }, at) => (
          <li key={at} class="finding change">
            <p>
              <span
                class={`badge ${kind === "assumed" || kind === "dropped" ? "warning" : "plain"}`}
              >
                {kind}
              </span>{" "}
              <code>{[path || "the document", to].filter(Boolean).join(" → ")}</code>
            </p>
            {(before !== undefined || after !== undefined) && (
              <p class="values">
                {before !== undefined && <del>{brief(before)}</del>}{" "}
                {after !== undefined && <ins>{brief(after)}</ins>}
              </p>
            )}
            <p>{sentence(reason)}</p>
          </li>
        ))}
      </ol>
      {total > changes.length && (
        <p class="more">
          The first {changes.length} changes are shown. The command line lists all, with --report.
        </p>
      )}
    </>
  );
}
