import { json } from "@codemirror/lang-json";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--code-key)" },
  { tag: tags.string, color: "var(--code-text)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--code-literal)" },
]);

/** What the editor and the read-only views share. `styles/editor.css` has the rest. */
export function look(label: string): Extension {
  return [
    json(),
    lineNumbers(),
    highlightSpecialChars({ addSpecialChars: /[\u00A0\u202F]/ }),
    syntaxHighlighting(colours),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}

/** Wrapping a line of megabytes would stall the page. */
export function wrapping(length: number): Extension {
  return length < 200_000 ? EditorView.lineWrapping : [];
}
