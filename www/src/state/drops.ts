import { withProgress } from "../engine/client.js";
import { draft } from "./draft.js";
import { droppedFiles } from "./folders.js";
import { notifyError } from "./notice.js";
import { openFiles } from "./open.js";
import { addToSet } from "./set-files.js";

/** Files and folders may be dropped anywhere. This comes before the editor, which would paste. */
export function takeDrops(): void {
  const listener = (event: DragEvent): void => {
    const transfer = event.dataTransfer;
    if (!transfer?.types.includes("Files")) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") {
      withProgress("Reading", droppedFiles(transfer)).then(openFiles).catch(notifyError);
    }
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, listener, { capture: true });
  }
}

/** In the Data set view, pasted text is a file, unless it goes into a field. */
export function takePastes(): void {
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (draft.view.value !== "chain" || event.target instanceof HTMLInputElement) {
      return;
    }
    event.preventDefault();
    if (/^\s*[[{]/.test(text)) {
      void addToSet([new File([text], "pasted.json")]);
    } else if (text.trim() !== "") {
      // The mark says that this is Unicode, whatever encoding is chosen for files.
      void addToSet([new File([`\uFEFF${text}`], "pasted.tsv")]);
    }
  });
}
