export { unzip } from "./zip.js";

/** A set is read again for each change of an option, and a file on disk may have changed by then. */
export async function copiesOf(files: File[]): Promise<File[]> {
  const copies: File[] = [];
  for (const file of files) {
    copies.push(new File([await file.arrayBuffer()], file.name));
  }
  return copies;
}
