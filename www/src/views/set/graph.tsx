import { useMemo, useState } from "preact/hooks";
import { count } from "../../components/controls.js";
import type { LoadedSet } from "../../engine/set.js";
import { Drawing } from "./drawing.js";
import { Folding } from "./folding.js";
import { marksByPart } from "./marks.js";
import { save } from "./save.js";

const EXPORTS = [
  ["json", "JSON", "chain.json"],
  ["dot", "DOT", "chain.dot"],
  ["mermaid", "Mermaid", "chain.mmd"],
] as const;

export function Graph({ set: { graph, findings } }: { set: LoadedSet }) {
  const marks = useMemo(() => marksByPart(findings), [findings]);
  const folding = useMemo(() => new Folding(graph, [...marks.keys()]), [graph, marks]);
  const first = useMemo(() => folding.first(), [folding]);
  // A new audit opens anew.
  const [changed, setChanged] = useState<{ folding: Folding; shown: Set<string> }>();
  const shown = changed?.folding === folding ? changed.shown : first;
  const show = (next: Set<string>): void => setChanged({ folding, shown: next });
  const [marked, tops] = [folding.hiddenMarked(shown).length, folding.hiddenTops(shown).length];
  return (
    <>
      <div class="toolbar">
        <p>
          Showing {shown.size} of {count(folding.parts.size, "part")}
        </p>
        {marked > 0 && (
          <button type="button" onClick={() => show(folding.withMoreMarked(shown))}>
            More with findings ({marked})
          </button>
        )}
        {tops > 0 && (
          <button type="button" onClick={() => show(folding.withMoreTops(shown))}>
            More top parts ({tops})
          </button>
        )}
        <div class="row last">
          {EXPORTS.map(([format, label, name]) => (
            <button
              key={format}
              type="button"
              class="quiet"
              aria-label={`Download ${label}`}
              onClick={() => save(format, name)}
            >
              ↓ {label}
            </button>
          ))}
        </div>
      </div>
      <Drawing folding={folding} marks={marks} shown={shown} show={show} />
    </>
  );
}
