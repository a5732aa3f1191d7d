// A folder gives the files that the command line would read from it, each named by its path.

import { SHEET_EXTENSIONS } from "twinlint";

const DATA = new RegExp(`\\.(json|ndjson|jsonl|${SHEET_EXTENSIONS.join("|")})$`, "i");
// Excel locks an open workbook with a file whose name starts with ~$.
const NOT_DATA = /^(\..*|~\$.*|node_modules|(package|package-lock|tsconfig|twinlint)\.json)$/;

export function isFromFolder({ name }: File): boolean {
  return name.includes("/");
}

/** From a folder chooser, which lists everything below the folder. */
export function chosenFolder(all: File[]): File[] {
  const files = all.map((file) => new File([file], file.webkitRelativePath));
  return dataAmong(files, files[0]?.name.split("/")[0]);
}

export function isArchive({ name }: File): boolean {
  return /\.zip$/i.test(name);
}

/** Of all files of a folder or an archive, each named by a path that starts with it. */
export function dataAmong(files: File[], folder?: string): File[] {
  const isData = ({ name }: File): boolean =>
    DATA.test(name) && !name.split("/").some((step, depth) => depth > 0 && NOT_DATA.test(step));
  return inOrder(files.filter(isData), folder);
}

export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  // The items are gone after the first await.
  const dropped = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory
      ? filesBelow(entry).then((files) => inOrder(files, entry.name))
      : (item.getAsFile() ?? []);
  });
  return (await Promise.all(dropped)).flat();
}

async function filesBelow(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextEntries = () =>
    new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
  const found: File[][] = [];
  for (let batch = await nextEntries(); batch.length > 0; batch = await nextEntries()) {
    const wanted = batch.filter(
      ({ name, isDirectory }) => !NOT_DATA.test(name) && (isDirectory || DATA.test(name)),
    );
    found.push(...(await Promise.all(wanted.map(filesBelow))));
  }
  return found.flat();
}

/** Browsers list a folder in any order, and the same folder must give the same report. */
function inOrder(files: File[], folder = "This folder"): File[] {
  if (files.length === 0) {
    throw new Error(`${folder} has no .json, .ndjson or .jsonl file, and no sheet.`);
  }
  return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}
