import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.js";

export const REFERENCE = join(ROOT, "../shared/reference");

const isThere = existsSync(REFERENCE) || process.env.TWINLINT_REQUIRE_SHARED;

/** Options for a test that reads the reference data. */
export const needsShared = { skip: isThere ? false : "../shared is not there" };

export const referenceText = (path) => readFileSync(join(REFERENCE, path), "utf8");
export const referenceJson = (path) => JSON.parse(referenceText(path));
export const referenceLines = (path) =>
  referenceText(path)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
