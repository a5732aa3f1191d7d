import { effect, type Signal, signal } from "@preact/signals";
import { withProgress } from "../engine/client.js";

export type Outcome<T> = { value: T; error?: undefined } | { value?: undefined; error: string };

/** How many results are behind what they follow. */
export const behind = signal(0);

/**
 * Keeps a result in step with the signals that `prepare` reads. One job runs at a time, and of
 * those that pile up meanwhile only the last. Gives the function that stops it.
 */
export function follow<T>(
  label: string,
  result: Signal<Outcome<T> | undefined>,
  prepare: () => () => Promise<T>,
): () => void {
  let next: (() => Promise<T>) | undefined;
  let isRunning = false;
  const drain = async (): Promise<void> => {
    isRunning = true;
    behind.value = behind.peek() + 1;
    for (let job = next; job; job = next) {
      next = undefined;
      result.value = await withProgress(label, job()).then(
        (value) => ({ value }),
        (error: Error) => ({ error: error.message }),
      );
    }
    isRunning = false;
    behind.value = behind.peek() - 1;
  };
  return effect(() => {
    next = prepare();
    if (!isRunning) {
      void drain();
    }
  });
}
