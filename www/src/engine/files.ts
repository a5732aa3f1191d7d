import { isSheet } from "twinlint";
import { SHEET_TYPE } from "./file-types.js";

export { unzip } from "./zip.js";

/** A set is read again for each change of an option, and a file on disk may have changed by then. */
export async function copiesOf(files: File[]): Promise<File[]> {
  const copies: File[] = [];
  for (const file of files) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const type = isSheet(file.name, bytes) ? SHEET_TYPE : "";
    copies.push(new File([bytes], file.name, { type }));
  }
  return copies;
}

export async function hasSheet(files: File[]): Promise<boolean> {
  const start = async (file: File) => new Uint8Array(await file.slice(0, 256).arrayBuffer());
  const answers = await Promise.all(
    files.map(async (file) => isSheet(file.name, await start(file))),
  );
  return answers.includes(true);
}
