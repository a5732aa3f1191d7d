import { MergeView } from "@codemirror/merge";
import { EditorState } from "@codemirror/state";
import { look, wrapping } from "./look.js";

/** Before and after, side by side. Gives the function that removes it. */
export function showDiff(parent: HTMLElement, before: string, after: string): () => void {
  const side = (doc: string, label: string) => ({
    doc,
    extensions: [look(label), wrapping(doc.length), EditorState.readOnly.of(true)],
  });
  const view = new MergeView({
    a: side(before, "Before"),
    b: side(after, "After"),
    parent,
    diffConfig: { scanLimit: 2000, timeout: 200 },
  });
  return () => view.destroy();
}
