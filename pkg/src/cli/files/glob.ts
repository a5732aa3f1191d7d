import nodePath, { type PlatformPath } from "node:path";
import { globSync } from "tinyglobby";

const WILDCARD = /[*?[{|\\]|^!|[!@+]\(/;

export interface Glob {
  /** The folder before the first wildcard, as the system spells it. */
  base: string;
  /** The rest, with forward slashes. */
  pattern: string;
}

/** Nothing for a plain path. On Windows a backslash parts folders; elsewhere it is an escape. */
export function splitGlob(operand: string, path: PlatformPath = nodePath): Glob | undefined {
  const { root } = path.parse(operand);
  const segments = withSlashes(operand.slice(root.length), path).split("/");
  const first = segments.findIndex((segment) => WILDCARD.test(segment));
  if (first < 0) {
    return undefined;
  }
  const base = path.normalize(root + segments.slice(0, first).join("/"));
  return { base, pattern: segments.slice(first).join("/") };
}

export function withSlashes(name: string, path: PlatformPath = nodePath): string {
  return name.replaceAll(path.sep, "/");
}

/** The files that match, each with its place below the pattern's base. */
export function matches(operand: string): { path: string; relative: string }[] {
  const { base, pattern } = splitGlob(operand) ?? {};
  if (base === undefined || pattern === undefined) {
    return [];
  }
  const found = globSync(pattern, { cwd: base, ignore: ["**/node_modules/**"] }).sort();
  // A script that was written on Windows works elsewhere too.
  return found.length === 0 && operand.includes("\\")
    ? matches(operand.replaceAll("\\", "/"))
    : found.map((relative) => ({ path: nodePath.join(base, relative), relative }));
}
