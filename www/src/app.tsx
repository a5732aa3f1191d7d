import { useEffect } from "preact/hooks";
import { Header, VIEWS } from "./components/header.js";
import { Notices } from "./components/notices.js";
import { draft } from "./state/draft.js";
import { openFiles } from "./state/open.js";

export function App() {
  useEffect(takeDrops, []);
  const { Component, label } = VIEWS[draft.view.value];
  return (
    <>
      <Header />
      <main aria-label={label}>
        <Notices />
        <Component />
      </main>
    </>
  );
}

/** Files may be dropped anywhere. This comes before the editor, which would paste them in. */
function takeDrops(): void {
  const onFiles = (type: string, handle: (files: File[]) => void): void => {
    const listener = (event: Event): void => {
      const transfer = (event as DragEvent).dataTransfer;
      if (transfer?.types.includes("Files")) {
        event.preventDefault();
        event.stopPropagation();
        document.body.classList.toggle("dropping", type === "dragover");
        handle([...transfer.files]);
      }
    };
    addEventListener(type, listener, { capture: true });
  };
  onFiles("dragover", () => {});
  onFiles("dragleave", () => {});
  onFiles("drop", openFiles);
}
