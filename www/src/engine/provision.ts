import {
  createProvision,
  type ProvisionFile,
  type ProvisionOptions,
  type ProvisionResult,
} from "twinlint";
import { aboutFile, IMPORTED_TYPE } from "./file-types.js";
import { lastImport } from "./sheets.js";
import { zip } from "./zip.js";

export type Provided = Omit<ProvisionResult, "audit"> & { paths: string[] };

/** Of the last run, in pieces. */
let written: ProvisionFile[] = [];

export async function provisionSet(
  inputs: File[],
  earlierFiles: File[],
  { encoding, ...options }: ProvisionOptions,
): Promise<Provided> {
  written = [];
  const earlier = await Promise.all(
    earlierFiles.map(async (file) => ({ path: file.name, text: await file.text() })),
  );
  const run = createProvision({ ...options, earlier });
  for (const file of inputs) {
    const imported = file.type === IMPORTED_TYPE && lastImport();
    if (imported) {
      run.addImported(imported.result, imported.payloads);
    } else {
      run.add(await file.arrayBuffer(), aboutFile(file, encoding));
    }
  }
  const { audit: _, ...result } = run.run();
  written = [...run.files()];
  return { ...result, paths: [...new Set(written.map(({ path }) => path))] };
}

export function provisionedZip(): Promise<Blob> {
  const files = [...Map.groupBy(written, ({ path }) => path)];
  return zip(
    files.map(
      ([path, pieces]) =>
        new File(
          pieces.map(({ text }) => text),
          path,
        ),
    ),
  );
}
