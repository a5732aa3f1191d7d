import { signal } from "@preact/signals";
import { wrap } from "comlink";
import type { Operations } from "./worker.js";

/** Work that ends sooner than this shows no progress, which would only flicker. */
const PATIENCE_MS = 250;

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
const remote = wrap<Operations>(worker);

/** Why nothing can be checked, if that is so. */
export const loadFailure = signal<string>();

/** What is taking long. */
export const slowWork = signal<readonly { label: string }[]>([]);

worker.addEventListener("error", () => {
  loadFailure.value = "its script could not be started";
});

let onReady: () => void;

/** Settles once `loadEngine` has done its work. */
export const ready = new Promise<void>((resolve) => {
  onReady = resolve;
});

export function loadEngine(): void {
  remote.init().then(onReady, (error: Error) => {
    loadFailure.value = error.message;
  });
}

/** The one operation that does not wait for the engine. */
export const firstVerdict = remote.firstVerdict;

type Result<Name extends keyof Operations> = Awaited<ReturnType<Operations[Name]>>;

/** Runs an operation in the worker, once the wasm is there. */
export async function ask<Name extends keyof Operations>(
  name: Name,
  ...args: Parameters<Operations[Name]>
): Promise<Result<Name>> {
  await ready;
  return (remote[name] as (...args: unknown[]) => Promise<Result<Name>>)(...args);
}

export async function withProgress<T>(label: string, work: Promise<T>): Promise<T> {
  const entry = { label };
  const timer = setTimeout(() => {
    slowWork.value = [...slowWork.value, entry];
  }, PATIENCE_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    slowWork.value = slowWork.peek().filter((other) => other !== entry);
  }
}
