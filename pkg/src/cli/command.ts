import { parseArgs } from "node:util";
import { commandHelp } from "./help.js";
import { stdout } from "./terminal/stream.js";

export class UsageError extends Error {}

export interface Flag {
  help: string;
  /** The placeholder of its value. Without one, the flag is a switch. */
  value?: string;
  repeats?: true;
}

export type Flags = Record<string, Flag>;

export type Values<F extends Flags> = {
  [Name in keyof F]?: F[Name] extends { repeats: true }
    ? string[]
    : F[Name] extends { value: string }
      ? string
      : boolean;
} & { format: string };

export interface Command<F extends Flags = Flags> {
  name: string;
  summary: string;
  /** As the usage line shows them. Empty for a command that takes none. */
  operands: string;
  /** For `--format`. The first is the default. */
  formats: readonly string[];
  flags: F;
  example: string;
  run(operands: string[], values: Values<F>): void | Promise<void>;
}

/** Gives `run` the types of the flags. */
export function command<F extends Flags>(definition: Command<F>): Command {
  return definition as unknown as Command;
}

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

/** Splits a `KEY=VALUE`. */
export function pair(flag: string, shape: string, text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) {
    throw new UsageError(`${flag} takes ${shape}, not "${text}"`);
  }
  return [text.slice(0, at), text.slice(at + 1)];
}

export function required<T>(flag: string, value: T | undefined): T {
  if (value === undefined) {
    throw new UsageError(`--${flag} is required`);
  }
  return value;
}
