import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ChainFinding, GraphLink, GraphPart } from "twinlint";
import { count } from "../../components/controls.js";
import type { LoadedChain } from "../../engine/chain.js";
import { selection, selectPart } from "../../state/chain.js";
import { notifyError } from "../../state/notice.js";
import { Folding } from "./folding.js";
import type { Layout } from "./layout.js";

const KINDS: Record<string, string> = {
  SerialPart: "Serial",
  Batch: "Batch",
  JustInSequencePart: "JIS",
  PartTypeInformation: "Type",
};

function worst(findings: ChainFinding[]): string {
  return findings.some(({ severity }) => severity === "error")
    ? "error"
    : findings.length > 0
      ? "warning"
      : "";
}

export function Drawing({ chain: { graph, findings } }: { chain: LoadedChain }) {
  const folding = useMemo(() => new Folding(graph), [graph]);
  const [shown, show] = useState(() => folding.first());
  const [layout, setLayout] = useState<Layout>();
  const frame = useRef<HTMLDivElement>(null);
  const { part: chosen, up, down } = selection.value ?? {};

  useEffect(() => {
    import("./layout.js")
      .then(({ arrange }) => setLayout(arrange(shown, folding.links(shown))))
      .catch(notifyError);
  }, [folding, shown]);
  useEffect(
    () => show((before) => (chosen === undefined ? before : folding.revealing(before, chosen))),
    [folding, chosen],
  );
  const isChosenDrawn = layout?.boxes.some(({ id }) => id === chosen);
  useEffect(
    () =>
      frame.current
        ?.querySelector('[aria-pressed="true"]')
        ?.scrollIntoView({ block: "nearest", inline: "nearest" }),
    [chosen, isChosenDrawn],
  );

  const light = (isLit: boolean | undefined): string =>
    chosen === undefined ? "" : isLit ? "lit" : "dim";
  const lineClass = ({ parent, child, alternative }: GraphLink): string => {
    const isLit = [up, down].some((way) => way?.has(parent) && way.has(child));
    const own = findings.filter((found) => found.parent === parent && found.part === child);
    return `${light(isLit)} ${worst(own)} ${alternative ? "alternative" : ""}`;
  };
  const tops = folding.hiddenTops(shown).length;
  return (
    <div class="drawing" ref={frame}>
      {shown.size < folding.parts.size && (
        <p class="aside row">
          Showing {shown.size} of {count(folding.parts.size, "part")}. Unfold a part with its +.
          {tops > 0 && (
            <button type="button" onClick={() => show(folding.withMoreTops(shown))}>
              More top parts ({tops})
            </button>
          )}
        </p>
      )}
      <div
        class="canvas"
        style={{ width: `${layout?.width ?? 0}px`, height: `${layout?.height ?? 0}px` }}
      >
        <svg width={layout?.width} height={layout?.height} aria-hidden="true">
          {layout?.lines.map(({ link, path }, at) => (
            <path key={at} d={path} class={lineClass(link)} />
          ))}
        </svg>
        {layout?.boxes.map(({ id, left, top, width, height }) => {
          const children = folding.children(id);
          const hidden = children.filter((child) => !shown.has(child)).length;
          const part = folding.parts.get(id) ?? { id, outside: true };
          return (
            <div
              key={id}
              class={`part ${light(up?.has(id) || down?.has(id))}`}
              style={{
                left: `${left}px`,
                top: `${top}px`,
                width: `${width}px`,
                height: `${height}px`,
              }}
            >
              <Box
                part={part}
                findings={findings.filter((found) => found.part === id)}
                isChosen={id === chosen}
              />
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

function Box({
  part: { id, name, number, kind, outside },
  findings,
  isChosen,
}: {
  part: GraphPart;
  findings: ChainFinding[];
  isChosen: boolean;
}) {
  return (
    <button
      type="button"
      class={`box ${outside ? "outside" : ""} ${worst(findings)}`}
      aria-pressed={isChosen}
      title={[name, id, ...findings.map(({ message }) => message)].filter(Boolean).join("\n")}
      onClick={() => selectPart(id)}
    >
      <strong>{name ?? (outside ? "Not in this set" : "Part")}</strong>
      <small>
        {[KINDS[kind ?? ""], number ?? id.replace("urn:uuid:", "")].filter(Boolean).join(" · ")}
      </small>
      {findings.length > 0 && (
        <span class={`badge ${worst(findings)}`}>{count(findings.length, "finding")}</span>
      )}
    </button>
  );
}
