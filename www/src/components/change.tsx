import type { Change, ChangeKind } from "twinlint";

function brief(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

export function ChangeBadge({ kind }: { kind: ChangeKind }) {
  const needsALook = kind === "assumed" || kind === "dropped";
  return <span class={`badge ${needsALook ? "warning" : "plain"}`}>{kind}</span>;
}

export function ChangeItem({ change, note }: { change: Change; note: string }) {
  const { kind, path, to, before, after } = change;
  return (
    <li class="finding change">
      <p>
        <ChangeBadge kind={kind} />{" "}
        <code>{[path || "the document", to].filter(Boolean).join(" → ")}</code>
      </p>
      {(before !== undefined || after !== undefined) && (
        <p class="values">
          {before !== undefined && <del>{brief(before)}</del>}{" "}
          {after !== undefined && <ins>{brief(after)}</ins>}
        </p>
      )}
      <p>{note}</p>
    </li>
  );
}
