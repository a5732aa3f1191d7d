import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ChainFinding, GraphLink } from "twinlint";
import { notifyError } from "../../state/notice.js";
import { selection } from "../../state/selection.js";
import { Box } from "./box.js";
import type { Folding } from "./folding.js";
import type { Layout, Size } from "./layout.js";
import { toneOf } from "./marks.js";

/** A box is as high as its name needs, so it is drawn unseen, measured, and then placed. */
function measure(frame: HTMLElement | null): Map<string, Size> {
  const boxes = [...(frame?.querySelectorAll<HTMLElement>(".part") ?? [])];
  return new Map(
    boxes.map((box) => [
      box.dataset.id ?? "",
      { width: box.offsetWidth, height: box.offsetHeight },
    ]),
  );
}

/** Unlike `scrollIntoView`, this leaves the page around the drawing where it is. */
function bringIntoSight(frame: HTMLElement | null, id: string | undefined): void {
  const box = frame?.querySelector(`.part[data-id="${CSS.escape(id ?? "")}"]`);
  if (frame && box) {
    const [inner, outer] = [box.getBoundingClientRect(), frame.getBoundingClientRect()];
    const shift = (from: "left" | "top", to: "right" | "bottom"): number =>
      inner[from] < outer[from] || inner[to] > outer[to]
        ? (inner[from] + inner[to] - outer[from] - outer[to]) / 2
        : 0;
    frame.scrollBy(shift("left", "right"), shift("top", "bottom"));
  }
}

interface Props {
  folding: Folding;
  marks: Map<string, ChainFinding[]>;
  shown: Set<string>;
  show(next: Set<string>): void;
}

export function Drawing({ folding, marks, shown, show }: Props) {
  const [layout, setLayout] = useState<Layout>();
  const frame = useRef<HTMLDivElement>(null);
  const { part: chosen, up, down } = selection.value ?? {};

  useLayoutEffect(() => {
    const sizes = measure(frame.current);
    import("./layout.js")
      .then(({ arrange }) => setLayout(arrange(sizes, folding.links(shown))))
      .catch(notifyError);
  }, [folding, shown]);
  useEffect(() => {
    if (chosen !== undefined) {
      show(folding.revealing(shown, chosen));
    }
  }, [folding, chosen]);
  const focus = chosen ?? [...marks.keys(), ...shown].find((id) => folding.parts.has(id));
  const isFocusPlaced = layout?.corners.has(focus ?? "");
  useEffect(() => bringIntoSight(frame.current, focus), [focus, isFocusPlaced]);

  const light = (isLit: boolean | undefined): string =>
    chosen === undefined ? "" : isLit ? "lit" : "dim";
  const lineClass = ({ parent, child, alternative }: GraphLink): string => {
    const isLit = [up, down].some((way) => way?.has(parent) && way.has(child));
    const own = marks.get(child)?.filter((found) => found.parent === parent) ?? [];
    return `${light(isLit)} ${toneOf(own)} ${alternative ? "alternative" : ""}`;
  };
  return (
    <div class="drawing" ref={frame}>
      {shown.size === 0 && <p class="aside">No document of this set is about a part.</p>}
      <div
        class="canvas"
        style={{ width: `${layout?.width ?? 0}px`, height: `${layout?.height ?? 0}px` }}
      >
        <svg width={layout?.width} height={layout?.height} aria-hidden="true">
          {layout?.lines.map(({ link, path }, at) => (
            <path key={at} d={path} class={lineClass(link)} />
          ))}
        </svg>
        {[...shown].map((id) => {
          const corner = layout?.corners.get(id);
          const children = folding.children(id);
          const hidden = children.filter((child) => !shown.has(child)).length;
          const part = folding.parts.get(id) ?? { id, outside: true };
          return (
            <div
              key={id}
              data-id={id}
              class={`part ${light(up?.has(id) || down?.has(id))}`}
              style={
                corner
                  ? { left: `${corner.left}px`, top: `${corner.top}px` }
                  : { visibility: "hidden" }
              }
            >
              <Box part={part} marks={marks.get(id) ?? []} isChosen={id === chosen} />
              {children.length > 0 && (
                <button
                  type="button"
                  class="fold"
                  aria-label={`${hidden > 0 ? "Unfold" : "Fold"} ${part.name ?? id}`}
                  onClick={() =>
                    show(hidden > 0 ? folding.unfolded(shown, id) : folding.folded(shown, id))
                  }
                >
                  {hidden > 0 ? `+${hidden}` : "−"}
                </button>
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}
