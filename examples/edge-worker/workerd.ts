import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { Miniflare } from "miniflare";

export interface LocalWorker {
  /** The Worker's source. */
  entry: string;
  bindings?: Record<string, string>;
  /** Where D1 keeps its files, and the folder of migrations to apply. */
  database?: { folder: string; migrations: string };
  port?: number;
}

/** Bundles a Worker as Wrangler does, and runs it in the real workerd, on loopback. */
export async function startWorker({
  entry,
  bindings,
  database,
  port = 0,
}: LocalWorker): Promise<Miniflare> {
  const wasmFiles = new Set<string>();
  const keepWasm: Plugin = {
    name: "wasm",
    setup: ({ onResolve }) =>
      onResolve({ filter: /\.wasm$/ }, ({ path, resolveDir }) => {
        wasmFiles.add(resolve(resolveDir, path));
        return { path: `./${basename(path)}`, external: true };
      }),
  };
  const conditions = ["workerd", "worker", "browser"];
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    conditions,
    tsconfigRaw: {},
    write: false,
    plugins: [keepWasm],
  });
  const worker = new Miniflare({
    modules: [
      { type: "ESModule", path: "worker.js", contents: outputFiles[0]?.text },
      ...[...wasmFiles].map((path) => ({
        type: "CompiledWasm" as const,
        path: basename(path),
        contents: readFileSync(path),
      })),
    ],
    compatibilityDate: "2025-09-01",
    host: "127.0.0.1",
    port,
    // Or it would fetch Cloudflare's request metadata.
    cf: false,
    bindings,
    d1Databases: database && ["DB"],
    d1Persist: database?.folder,
  });
  await worker.ready;
  for (const name of database ? readdirSync(database.migrations).sort() : []) {
    const sql = readFileSync(join(database?.migrations ?? "", name), "utf8");
    await (await worker.getD1Database("DB")).prepare(sql).run();
  }
  return worker;
}
