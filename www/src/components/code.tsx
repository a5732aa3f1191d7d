import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useRef } from "preact/hooks";
import { look, wrapping } from "../editor/look.js";

/** JSON to read, of any length. */
export function Code({ text, label }: { text: string; label: string }) {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const extensions = [look(label), wrapping(text.length), EditorState.readOnly.of(true)];
    const view = new EditorView({ doc: text, extensions, parent: parent.current ?? undefined });
    return () => view.destroy();
  }, [text, label]);
  return <div class="code" ref={parent} />;
}
