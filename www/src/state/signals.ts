import { type Signal, signal } from "@preact/signals";

export type Signals<Values> = { [Key in keyof Values]: Signal<Values[Key]> };

/** A signal for each value, so that a change of one wakes only what reads that one. */
export function signalsOf<Values extends object>(values: Values): Signals<Values> {
  const entries = Object.entries(values).map(([key, value]) => [key, signal(value)]);
  return Object.fromEntries(entries) as Signals<Values>;
}
