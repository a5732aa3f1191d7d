import { batch, signal } from "@preact/signals";
import { proxy } from "comlink";
import { ask, withProgress } from "../engine/client.js";
import type { LoadedSet } from "../engine/set.js";
import { draft } from "./draft.js";
import { follow, type Outcome } from "./follow.js";
import { notice, notify } from "./notice.js";
import { options } from "./options.js";

export type Tab = "graph" | "clauses" | "documents";

export const tab = signal<Tab>("graph");

/** All that was opened. None of it is saved. */
export const files = signal<File[]>([]);

export const audited = signal<Outcome<LoadedSet | undefined>>();

/** How many files the running audit has read. */
export const filesRead = signal(0);

const onRead = proxy((done: number): void => {
  filesRead.value = done;
});

export function keepAuditing(): void {
  follow("Auditing", audited, () => {
    const inputs = files.value;
    const settings = { complete: options.complete.value, strict: options.strict.value };
    return async () => (inputs.length > 0 ? ask("auditSet", inputs, settings, onRead) : undefined);
  });
}

export function loadSet(opened: File[]): Promise<void> {
  return take(opened, []);
}

/** A file takes the place of an earlier one of its name. */
export function addToSet(opened: File[]): Promise<void> {
  const names = new Set(opened.map(({ name }) => name));
  return take(
    opened,
    files.value.filter(({ name }) => !names.has(name)),
  );
}

export function closeSet(): void {
  files.value = [];
}

async function take(opened: File[], kept: File[]): Promise<void> {
  if (opened.length === 0) {
    return;
  }
  try {
    const copies = await withProgress("Reading", ask("copiesOf", opened));
    batch(() => {
      [draft.view.value, notice.value] = ["chain", undefined];
      [files.value, audited.value] = [[...kept, ...copies], undefined];
    });
  } catch (error) {
    notify("error", `These files cannot be opened: ${(error as Error).message}.`);
  }
}
