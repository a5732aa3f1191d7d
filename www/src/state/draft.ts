import { batch, type Signal } from "@preact/signals";
import { signalsOf } from "./signals.js";
import { DEFAULTS, type Stored } from "./stored.js";

const KEYS = Object.keys(DEFAULTS) as (keyof Stored)[];

/** All that the user has entered. `text` follows the editor, in a large document with a delay. */
export const draft = signalsOf(DEFAULTS);

export function snapshot(): Stored {
  return Object.fromEntries(KEYS.map((key) => [key, draft[key].value])) as unknown as Stored;
}

export function assign(stored: Partial<Stored>): void {
  batch(() => {
    for (const key of KEYS.filter((name) => name in stored)) {
      (draft[key] as Signal<unknown>).value = stored[key];
    }
  });
}
