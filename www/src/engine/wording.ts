import type { Diagnostic } from "twinlint";

const VIEWS_BY_COMMAND: Record<string, string> = {
  convert: "the Convert view",
  import: "the Data set view",
  provision: "provisioning",
};

/** The core's help names commands. A page has no shell, but a view for the same job. */
export function inPageWords<Found extends Diagnostic>(finding: Found): Found {
  const help = finding.help?.replace(
    /`twinlint (\w+)[^`]*`/g,
    (command, name: string) => VIEWS_BY_COMMAND[name] ?? command,
  );
  return { ...finding, help };
}
