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

/** The commands that `twinlint --help` lists under one heading. */
export interface Job {
  title: string;
  commands: readonly Command[];
}

/** Gives `run` the types of the flags. */
export function command<F extends Flags>(definition: Command<F>): Command {
  return definition as unknown as Command;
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
