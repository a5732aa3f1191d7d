// Runs every test file. Node 20 takes no glob, and not every shell expands one.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const files = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith(".test.js"))
  .map((name) => join(import.meta.dirname, name));
const options = ["--test", "--test-concurrency=1", "--test-reporter=spec"];
const { status } = spawnSync(process.execPath, [...options, ...files], { stdio: "inherit" });
process.exitCode = status ?? 1;
