import { batch } from "@preact/signals";
import { ask, withProgress } from "../engine/client.js";
import { draft } from "./draft.js";
import { dataAmong, isArchive } from "./folders.js";
import { notice, notify } from "./notice.js";
import { forgetOptions } from "./options.js";
import { audited, earlier, files, hasSheets, imported, type Tab, tab } from "./set.js";

/** Tells a provisioned folder. */
const LOCK = "twinlint.lock";

/** Files that were corrected and dropped again keep their options. Another set starts afresh. */
export function loadSet(chosen: File[], firstTab?: Tab): Promise<void> {
  return reading(chosen, (read) => {
    if (keptBeside(read).length === files.value.length) {
      closeSet();
    }
    show(read);
    tab.value = firstTab ?? tab.value;
  });
}

export function addToSet(chosen: File[]): Promise<void> {
  return reading(chosen, (read) => show([...keptBeside(read), ...read]));
}

export function closeSet(): void {
  batch(() => {
    [files.value, earlier.value, tab.value] = [[], [], "graph"];
    forgetOptions();
  });
}

/** The ZIP of an earlier result. It may have been packed again, with a folder around it. */
export async function openEarlier([archive]: File[]): Promise<void> {
  try {
    const all = archive ? await withProgress("Reading", ask("unzip", archive)) : [];
    const root = all
      .find(({ name }) => name.split("/").at(-1) === LOCK)
      ?.name.slice(0, -LOCK.length);
    if (archive && root === undefined) {
      throw new Error(`it has no ${LOCK}, so twinlint did not write it`);
    }
    notice.value = undefined;
    earlier.value = all
      .filter(({ name }) => name.startsWith(root ?? "") && !/(^|\/)\./.test(name))
      .map((file) => new File([file], file.name.slice(root?.length)));
  } catch (error) {
    notify("error", `${archive?.name} is no earlier result: ${(error as Error).message}.`);
  }
}

/** The files of the set whose place none of these takes, by having its name. */
function keptBeside(read: File[]): File[] {
  const names = new Set(read.map(({ name }) => name));
  return files.value.filter(({ name }) => !names.has(name));
}

function show(all: File[]): void {
  [draft.view.value, notice.value] = ["chain", undefined];
  [files.value, imported.value, audited.value] = [all, undefined, undefined];
  tab.value = hasSheets.value ? "sheets" : tab.value === "sheets" ? "graph" : tab.value;
}

async function unpacked(archive: File): Promise<File[]> {
  const all = await ask("unzip", archive);
  const named = all.map((file) => new File([file], `${archive.name}/${file.name}`));
  return dataAmong(named, archive.name);
}

async function reading(chosen: File[], take: (read: File[]) => void): Promise<void> {
  if (chosen.length === 0) {
    return;
  }
  const read = async (): Promise<File[]> => {
    const plain = await Promise.all(
      chosen.map((file) => (isArchive(file) ? unpacked(file) : file)),
    );
    return ask("copiesOf", plain.flat());
  };
  try {
    const copies = await withProgress("Reading", read());
    batch(() => take(copies));
  } catch (error) {
    const reason = (error as Error).message.replace(/\.$/, "");
    notify("error", `These files cannot be opened: ${reason}.`);
  }
}
