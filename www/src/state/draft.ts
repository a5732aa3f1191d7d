import { batch, type Signal, signal } from "@preact/signals";
import { DEFAULTS, type Stored } from "./stored.js";

type Draft = { [Key in keyof Stored]: Signal<Stored[Key]> };

const KEYS = Object.keys(DEFAULTS) as (keyof Stored)[];

/** All that the user has entered. `text` follows the editor, in a large document with a delay. */
export const draft = Object.fromEntries(KEYS.map((key) => [key, signal(DEFAULTS[key])])) as Draft;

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
