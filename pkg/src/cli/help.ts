import type { Command, Job } from "./command.js";
import { table } from "./terminal/text.js";

const EXIT_STATUS =
  "Exit status: 0 for good data, 1 for bad data, 2 for bad usage or an unreadable file.";

export function overview(jobs: readonly Job[]): string {
  const width = Math.max(...jobs.flatMap((job) => job.commands.map(({ name }) => name.length)));
  const section = ({ title, commands }: Job): string =>
    `${title}:\n${table(commands.map(({ name, summary }) => [name.padEnd(width), summary]))}`;
  return `Checks, explains, fixes and converts Catena-X Industry Core data.

Usage: twinlint COMMAND [OPTIONS] [FILE, FOLDER, GLOB or -]...

${jobs.map(section).join("\n")}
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
