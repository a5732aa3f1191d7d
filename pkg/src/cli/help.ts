import type { Command } from "./command.js";
import { table } from "./terminal/text.js";

const EXIT_STATUS =
  "Exit status: 0 for good data, 1 for bad data, 2 for bad usage or an unreadable file.";

export function overview(commands: readonly Command[]): string {
  return `Checks, explains, fixes and converts Catena-X Industry Core data.

Usage: twinlint COMMAND [OPTIONS] [FILE, FOLDER, GLOB or -]...

Commands:
${table(commands.map(({ name, summary }) => [name, summary]))}
\`twinlint COMMAND --help\` lists a command's options, and \`twinlint --version\` gives the version.
${EXIT_STATUS}
`;
}

export function commandHelp(command: Command): string {
  const flags = Object.entries(command.flags).map(([name, flag]) => [
    `--${name} ${flag.value ?? ""}`,
    flag.repeats ? `${flag.help} (may be repeated)` : flag.help,
  ]);
  const [first, ...others] = command.formats;
  flags.push(["--format NAME", [`${first} (the default)`, ...others].join(", ")]);
  return `${command.summary}.

Usage: ${`twinlint ${command.name} [OPTIONS] ${command.operands}`.trimEnd()}

Options:
${table(flags)}
Example:
  twinlint ${command.name} ${command.example}

${EXIT_STATUS}
`;
}
