import { parseArgs } from "node:util";
import { type Command, type Flags, UsageError, type Values } from "./command.js";
import { type READ_FLAGS, settings } from "./config.js";
import { useEncoding } from "./files/encoding.js";
import { commandHelp } from "./help.js";
import { stdout } from "./terminal/stream.js";

export async function runCommand(chosen: Command, args: string[]): Promise<void> {
  const { values, positionals } = parse(chosen, args);
  if (values.help) {
    return stdout.write(commandHelp(chosen));
  }
  const format = String(values.format ?? chosen.formats[0]);
  if (!chosen.formats.includes(format)) {
    throw new UsageError(`unknown format "${format}"; choose ${chosen.formats.join(", ")}`);
  }
  if (chosen.operands === "" && positionals.length > 0) {
    throw new UsageError(`\`twinlint ${chosen.name}\` takes no "${positionals[0]}"`);
  }
  if ("encoding" in chosen.flags) {
    const reading = values as Values<typeof READ_FLAGS>;
    useEncoding(reading.encoding ?? settings(reading).encoding);
  }
  return chosen.run(positionals, { ...values, format } as Values<Flags>);
}

function parse(chosen: Command, args: string[]) {
  const flags: Flags = { ...chosen.flags, format: { help: "", value: "NAME" } };
  const options = Object.entries(flags).map(([name, flag]) => {
    const type = flag.value ? "string" : "boolean";
    return [name, { type, multiple: flag.repeats ?? false }] as const;
  });
  try {
    return parseArgs({
      args: joinOffsets(args),
      allowPositionals: true,
      options: { ...Object.fromEntries(options), help: { type: "boolean", short: "h" } },
    }) as { values: Record<string, unknown>; positionals: string[] };
  } catch (thrown) {
    const cause = (thrown as Error).message.split(/\.\s/)[0];
    throw new UsageError(`${cause}; see \`twinlint ${chosen.name} --help\``);
  }
}

/** An offset such as `-05:00` is a value, though it starts like a flag. */
function joinOffsets(args: string[]): string[] {
  const isOffset = (at: number): boolean => at > 0 && /^-\d/.test(args[at] ?? "");
  return args.flatMap((arg, at) => {
    return isOffset(at) ? [] : isOffset(at + 1) ? `${arg}=${args[at + 1]}` : arg;
  });
}
