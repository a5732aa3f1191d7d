import { computed, signal } from "@preact/signals";
import { proxy } from "comlink";
import type { AuditOptions } from "twinlint";
import { ask } from "../engine/client.js";
import type { LoadedSet } from "../engine/set.js";
import { draft } from "./draft.js";
import { follow, type Outcome } from "./follow.js";
import { given } from "./options.js";

export type Tab = "graph" | "clauses" | "documents" | "provision";

export const tab = signal<Tab>("graph");

/** All that was opened. None of it is saved. */
export const files = signal<File[]>([]);

/** The files of an earlier result of provisioning, whose IDs are to be kept. */
export const earlier = signal<File[]>([]);

/** What is audited and provisioned. */
export const inputs = computed(() => files.value);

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
      ...given<AuditOptions>(["complete", "strict"]),
      release: draft.release.value,
    };
    return async () => (all.length > 0 ? ask("auditSet", all, settings, onRead) : undefined);
  });
}
