import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";

/** The first items of a long list, and a button for more. */
export function usePaged<T>(items: readonly T[], size: number): [T[], ComponentChildren] {
  const limit = useSignal(size);
  const left = items.length - limit.value;
  const more = left > 0 && (
    <button
      type="button"
      class="more"
      onClick={() => {
        limit.value += size;
      }}
    >
      Show more ({left.toLocaleString("en")} left)
    </button>
  );
  return [items.slice(0, limit.value), more];
}
