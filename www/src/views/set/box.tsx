import type { ChainFinding, GraphPart } from "twinlint";
import { count } from "../../components/controls.js";
import { selectPart } from "../../state/selection.js";
import { toneOf } from "./marks.js";

const KINDS: Record<string, string> = {
  SerialPart: "Serial",
  Batch: "Batch",
  JustInSequencePart: "JIS",
  PartTypeInformation: "Type",
};

interface Props {
  part: GraphPart;
  marks: ChainFinding[];
  isChosen: boolean;
}

export function Box({ part: { id, name, number, kind, outside }, marks, isChosen }: Props) {
  return (
    <button
      type="button"
      class={`box ${outside ? "outside" : ""} ${toneOf(marks)}`}
      aria-pressed={isChosen}
      title={[name, id, ...marks.slice(0, 5).map(({ message }) => message)]
        .filter(Boolean)
        .join("\n")}
      onClick={() => selectPart(id)}
    >
      <strong>{name ?? (outside ? "Not in this set" : "Part")}</strong>
      <small>
        {[KINDS[kind ?? ""], number ?? id.replace("urn:uuid:", "")].filter(Boolean).join(" · ")}
      </small>
      {marks.length > 0 && (
        <span class={`badge ${toneOf(marks)}`}>{count(marks.length, "finding")}</span>
      )}
    </button>
  );
}
