#!/usr/bin/env node
import { TwinlintError } from "twinlint";
import { version } from "../../../package.json";
import { UsageError } from "./command.js";
import { JOBS } from "./commands/index.js";
import { overview } from "./help.js";
import { runCommand } from "./run.js";
import { Exit, exitStatus, raiseStatus } from "./status.js";
import { ClosedPipe, printError, stderr, stdout } from "./terminal/stream.js";

async function dispatch([name, ...rest]: string[]): Promise<void> {
  if (name === "help" && rest[0] !== undefined) {
    return dispatch([rest[0], "--help"]);
  }
  if (name === undefined) {
    raiseStatus(Exit.usage);
    return stderr.write(overview(JOBS));
  }
  if (["--help", "-h", "help"].includes(name)) {
    return stdout.write(overview(JOBS));
  }
  if (["--version", "-V", "-v"].includes(name)) {
    return stdout.line(`twinlint ${version}`);
  }
  const command = JOBS.flatMap((job) => job.commands).find((known) => known.name === name);
  if (!command) {
    throw new UsageError(`unknown command "${name}"; \`twinlint --help\` lists them`);
  }
  return runCommand(command, rest);
}

function complain(thrown: unknown): void {
  if (thrown instanceof ClosedPipe) {
    return;
  }
  const isAboutData =
    thrown instanceof TwinlintError &&
    ["invalid-input", "missing-identifier"].includes(thrown.code);
  raiseStatus(isAboutData ? Exit.badData : Exit.usage);
  printError(thrown instanceof Error ? thrown.message : String(thrown));
}

await dispatch(process.argv.slice(2)).catch(complain);
try {
  stdout.flush();
} catch (thrown) {
  complain(thrown);
}
stderr.flush();
process.exitCode = exitStatus();
