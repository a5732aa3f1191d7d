/** A small archive can claim to unpack to any size. */
const MOST_UNPACKED_MB = 1000;

export async function zip(files: File[]): Promise<Blob> {
  const { zipSync } = await import("./fflate.js");
  const entries = await Promise.all(
    files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]),
  );
  // A fixed date, so that the same files make the same archive.
  return new Blob([zipSync(Object.fromEntries(entries), { mtime: "2000-01-01T12:00:00" })]);
}

/** Each file is named by its path in the archive. */
export async function unzip(archive: File): Promise<File[]> {
  const { unzipSync } = await import("./fflate.js");
  let size = 0;
  const entries = unzipSync(new Uint8Array(await archive.arrayBuffer()), {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size > MOST_UNPACKED_MB * 2 ** 20) {
        throw new Error(`${archive.name} unpacks to more than ${MOST_UNPACKED_MB} MB`);
      }
      return !name.endsWith("/");
    },
  });
  return Object.entries(entries).map(([path, bytes]) => new File([bytes], path));
}
