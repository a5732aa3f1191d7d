import { useRef } from "preact/hooks";
import { chosenFolder } from "../state/folders.js";
import { notifyError } from "../state/notice.js";

interface Props {
  label: string;
  onFiles(files: File[]): void;
  isFolder?: boolean;
  isPrimary?: boolean;
}

export function OpenButton({ label, onFiles, isFolder, isPrimary }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const take = (chooser: HTMLInputElement): void => {
    const files = [...(chooser.files ?? [])];
    // So that the same file can be chosen again.
    chooser.value = "";
    try {
      onFiles(isFolder ? chosenFolder(files) : files);
    } catch (error) {
      notifyError(error);
    }
  };
  return (
    <>
      <button
        type="button"
        class={isPrimary ? "primary" : undefined}
        onClick={() => input.current?.click()}
      >
        {label}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        {...(isFolder && { webkitdirectory: true })}
        onChange={(event) => take(event.currentTarget)}
      />
    </>
  );
}
