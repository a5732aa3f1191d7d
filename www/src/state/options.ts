import { signal } from "@preact/signals";

/** The options of a data set, by their names in the API. Like its files, they are not saved. */
export const options = {
  complete: signal(false),
  strict: signal(false),
};

export type OptionName = keyof typeof options;
