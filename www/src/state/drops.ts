import { withProgress } from "../engine/client.js";
import { droppedFiles } from "./folders.js";
import { notifyError } from "./notice.js";
import { openFiles } from "./open.js";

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
