import { useMemo } from "preact/hooks";
import { usePaged } from "../../components/paged.js";
import type { LoadedSet } from "../../engine/set.js";
import { modelLabel } from "../../state/catalogue.js";
import { select, selection } from "../../state/selection.js";
import { placeOf } from "../../state/sheets.js";

export function Documents({ set: { documents, graph } }: { set: LoadedSet }) {
  const names = useMemo(
    () =>
      new Map(
        graph.parts.map(({ id, name, number }) => [id, [name, number].filter(Boolean).join(" · ")]),
      ),
    [graph],
  );
  const [shown, more] = usePaged(documents, 100);
  return (
    <div class="documents">
      <table aria-label="Documents">
        <thead>
          <tr>
            <th>Document</th>
            <th>Model</th>
            <th>Part</th>
            <th>By itself</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((document) => (
            <tr
              key={document.source.document}
              class={selection.value?.document === document ? "chosen" : undefined}
            >
              <td>
                <button
                  type="button"
                  class="link"
                  onClick={() => select({ part: document.part ?? undefined, document })}
                >
                  {placeOf(document.source)}
                </button>
              </td>
              <td>{modelLabel(document.model)}</td>
              <td>{names.get(document.part ?? "") || document.part}</td>
              <td>
                <span class={`badge ${document.valid ? "good" : "error"}`}>
                  {document.valid ? "valid" : "invalid"}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}
