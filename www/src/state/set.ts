import { signal } from "@preact/signals";
import type { ChainDocument } from "twinlint";
import { ask, withProgress } from "../engine/client.js";
import type { LoadedSet } from "../engine/set.js";
import { draft } from "./draft.js";
import { notify } from "./notice.js";

export interface Selection {
  part?: string;
  document?: ChainDocument;
  text: string;
  up: Set<string>;
  down: Set<string>;
}

export const chain = signal<LoadedSet>();
export const selection = signal<Selection>();

/** Files read so far, and in all. */
export const loading = signal<[number, number]>();

export async function loadSet(files: File[]): Promise<void> {
  if (loading.value || files.length === 0) {
    return;
  }
  [draft.view.value, chain.value, selection.value] = ["chain", undefined, undefined];
  try {
    loading.value = [0, files.length];
    await ask("startSet");
    for (const [done, file] of files.entries()) {
      loading.value = [done, files.length];
      await withProgress("Reading", ask("addToSet", file));
    }
    chain.value = await withProgress("Checking the set", ask("finishSet"));
  } catch (error) {
    notify("error", `These files cannot be opened: ${(error as Error).message}.`);
  } finally {
    loading.value = undefined;
  }
}

export async function select(
  part: string | undefined,
  document: ChainDocument | undefined,
): Promise<void> {
  const way =
    part === undefined
      ? { up: [], down: [] }
      : await withProgress("Walking", ask("wayThrough", part));
  const text = document
    ? await ask("documentText", document).catch((error: Error) => error.message)
    : "";
  selection.value = { part, document, text, up: new Set(way.up), down: new Set(way.down) };
}

export function selectPart(id: string): Promise<void> {
  const { graph, documents = [] } = chain.value ?? {};
  const best = graph?.parts.find((part) => part.id === id)?.document;
  return select(
    id,
    best === undefined ? documents.find(({ part }) => part === id) : documents[best],
  );
}
