import type { Diagnostic } from "twinlint";

/** The core's help names commands. A page has no shell, but a place for the same job. */
function naming(places: Record<string, string>) {
  const placeOf = new Map(Object.entries(places));
  return <Found extends Diagnostic>(finding: Found): Found => ({
    ...finding,
    help: finding.help?.replace(
      /`twinlint (\w+)[^`]*`/g,
      (command, name: string) => placeOf.get(name) ?? command,
    ),
  });
}

export const inPageWords = naming({ convert: "the Convert view", import: "the Data set view" });
export const inSetWords = naming({ convert: "the Provision tab" });
