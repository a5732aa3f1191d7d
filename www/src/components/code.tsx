import { EditorState } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { useEffect, useRef } from "preact/hooks";
import { look, wrapping } from "../editor/look.js";
import type { Range } from "../engine/place.js";

const MARK = Decoration.mark({ class: "cm-lintRange" });

/** JSON to read, of any length. It opens at the mark. */
export function Code({ text, label, mark }: { text: string; label: string; mark?: Range }) {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [from = 0, to = 0] = mark ?? [];
    const view = new EditorView({
      doc: text,
      extensions: [
        look(label),
        wrapping(text.length),
        EditorState.readOnly.of(true),
        EditorView.decorations.of(Decoration.set(from < to ? MARK.range(from, to) : [])),
      ],
      scrollTo: mark && EditorView.scrollIntoView(from, { y: "center" }),
      parent: parent.current ?? undefined,
    });
    return () => view.destroy();
  }, [text, label, mark]);
  return <div class="code" ref={parent} />;
}
