import { type BigIntStats, fstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** More links in a row than this are a circle. */
const MOST_LINKS = 40;

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // Whoever opens the file tells what is wrong with it.
    return undefined;
  }
}

function statsOf(file: string | number): BigIntStats | undefined {
  const bigint = true;
  return attempt(() =>
    typeof file === "number" ? fstatSync(file, { bigint }) : statSync(file, { bigint }),
  );
}

/** Where a path leads once its folders are made, through links and `..`. */
export function realPath(path: string, links = 0): string {
  const real = attempt(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path || links > MOST_LINKS) {
    return real ?? resolve(path);
  }
  const place = join(realPath(dirname(path), links), basename(path));
  const link = attempt(() => readlinkSync(place));
  return link === undefined ? place : realPath(resolve(dirname(place), link), links + 1);
}

/**
 * The same text for all names of one file, also of one that is yet to be written.
 * None for a device or a pipe, which holds nothing that could be lost.
 */
export function identityOf(file: string | number): string | undefined {
  const stats = statsOf(file) ?? (typeof file === "string" ? statsOf(realPath(file)) : undefined);
  if (stats && !stats.isFile()) {
    return undefined;
  }
  // Some network disks give every file the number 0.
  if (stats?.ino) {
    return `${stats.dev}:${stats.ino}`;
  }
  if (typeof file === "number") {
    return undefined;
  }
  const path = realPath(file);
  return ignoresCase(dirname(path)) ? path.normalize().toLowerCase() : path;
}

/** Asks the disk, by the name of the nearest folder that exists and has letters. */
function ignoresCase(folder: string): boolean {
  if (dirname(folder) === folder) {
    return process.platform === "win32" || process.platform === "darwin";
  }
  const name = basename(folder);
  const other = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  const stats = other === name ? undefined : statsOf(folder);
  return stats
    ? statsOf(join(dirname(folder), other))?.ino === stats.ino
    : ignoresCase(dirname(folder));
}
