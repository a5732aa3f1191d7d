import type { ReadonlySignal } from "@preact/signals";

/** Settles once a signal has a value. */
export function when(signal: ReadonlySignal<unknown>): Promise<void> {
  return new Promise((resolve) => signal.subscribe((value) => value && resolve()));
}
