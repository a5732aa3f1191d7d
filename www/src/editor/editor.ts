import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory,
  undoDepth,
} from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { type ChangeSpec, Compartment, EditorState } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, placeholder, type ViewUpdate } from "@codemirror/view";
import { signal } from "@preact/signals";
import type { Edit, Span } from "twinlint";
import { draft } from "../state/draft.js";
import { complete, describe } from "./help.js";
import { look, wrapping } from "./look.js";

/** Above this length, the text is handed on only in a pause between keys. */
const LARGE = 100_000;
const PAUSE_MS = 400;

/** One editor for the page's life, so that undo reaches across views. */
export const editor = new EditorView();
export const canUndo = signal(false);

const wrap = new Compartment();
let pause: ReturnType<typeof setTimeout> | undefined;

export function startWith(doc: string): void {
  const extensions = [
    look("Document"),
    wrap.of(wrapping(doc.length)),
    placeholder("Paste a payload, a twin, a notification, an asset or a policy, or drop a file."),
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(describe),
    keymap.of([
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
      ...lintKeymap,
    ]),
    EditorState.transactionExtender.of(({ startState, newDoc }) => {
      const wanted = wrapping(newDoc.length);
      return (wanted === EditorView.lineWrapping) ===
        (wrap.get(startState) === EditorView.lineWrapping)
        ? null
        : { effects: wrap.reconfigure(wanted) };
    }),
    EditorView.updateListener.of(onUpdate),
  ];
  editor.setState(EditorState.create({ doc, extensions }));
}

function onUpdate({ docChanged, state }: ViewUpdate): void {
  if (docChanged) {
    canUndo.value = undoDepth(state) > 0;
    clearTimeout(pause);
    pause = setTimeout(publish, state.doc.length > LARGE ? PAUSE_MS : 0);
  }
}

function publish(): void {
  clearTimeout(pause);
  pause = undefined;
  draft.text.value = editor.state.doc.toString();
}

/** Whether positions in this text are positions in the editor. */
export function isShowing(text: string | undefined): boolean {
  return pause === undefined && text === draft.text.peek();
}

function change(changes: ChangeSpec): void {
  editor.dispatch({ changes, annotations: isolateHistory.of("full") });
  publish();
}

export function applyEdits(edits: Edit[]): void {
  change(edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })));
}

/** One step that can be undone. */
export function replaceText(text: string): void {
  change({ from: 0, to: editor.state.doc.length, insert: text });
}

export function jumpTo({ start, end }: Span): void {
  const [anchor, head] = [start, end].map((at) => Math.min(at, editor.state.doc.length)) as [
    number,
    number,
  ];
  editor.dispatch({
    selection: { anchor, head },
    effects: EditorView.scrollIntoView(anchor, { y: "center" }),
  });
  editor.focus();
}
