import { computed, signal } from "@preact/signals";
import { proxy } from "comlink";
import type { AuditOptions } from "twinlint";
import { ask } from "../engine/client.js";
import { isSheetFile } from "../engine/file-types.js";
import type { LoadedSet } from "../engine/set.js";
import type { ImportedSheets } from "../engine/sheets.js";
import { draft } from "./draft.js";
import { follow, type Outcome } from "./follow.js";
import { given } from "./options.js";

export type Tab = "sheets" | "graph" | "clauses" | "documents" | "provision";

export const tab = signal<Tab>("graph");

/** All that was opened. None of it is saved. */
export const files = signal<File[]>([]);

/** The files of an earlier result of provisioning, whose IDs are to be kept. */
export const earlier = signal<File[]>([]);

export const documents = computed(() => files.value.filter((file) => !isSheetFile(file)));
export const hasSheets = computed(() => files.value.some(isSheetFile));

export const imported = signal<Outcome<ImportedSheets | undefined>>();

/** What is audited and provisioned. Nothing while a sheet has an error: a part would be missing. */
export const inputs = computed(() => {
  if (!hasSheets.value) {
    return files.value;
  }
  const result = imported.value?.value;
  return result?.ok ? [...documents.value, result.file] : [];
});

export const audited = signal<Outcome<LoadedSet | undefined>>();

/** How many files the running audit has read. */
export const filesRead = signal(0);

const onRead = proxy((done: number): void => {
  filesRead.value = done;
});

export function keepAuditing(): void {
  follow("Auditing", audited, () => {
    const all = inputs.value;
    const settings = {
      ...given<AuditOptions>(["complete", "strict", "encoding"]),
      release: draft.release.value,
    };
    return async () => (all.length > 0 ? ask("auditSet", all, settings, onRead) : undefined);
  });
}
