import { effect, type Signal } from "@preact/signals";
import { withProgress } from "../engine/client.js";

export type Outcome<T> = { value: T; error?: undefined } | { value?: undefined; error: string };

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
    for (let job = next; job; job = next) {
      next = undefined;
      result.value = await withProgress(label, job()).then(
        (value) => ({ value }),
        (error: Error) => ({ error: error.message }),
      );
    }
    isRunning = false;
  };
  return effect(() => {
    next = prepare();
    if (!isRunning) {
      void drain();
    }
  });
}
