import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { defineConfig, type Plugin } from "vite";

/** Writes the service worker, with the list of files that make up this build. */
function offline(): Plugin {
  return {
    name: "offline",
    enforce: "post",
    generateBundle(_, bundle) {
      const files = [
        "./",
        "icon.svg",
        ...Object.keys(bundle).filter((name) => name.startsWith("assets/")),
      ];
      const page = readFileSync(new URL("index.html", import.meta.url), "utf8");
      const build = createHash("sha256")
        .update(files.join() + page)
        .digest("hex")
        .slice(0, 16);
      const source = readFileSync(
        new URL("src/offline/service-worker.ts", import.meta.url),
        "utf8",
      );
      const define = { FILES: JSON.stringify(files), BUILD: JSON.stringify(build) };
      const { code } = transformSync(source, { loader: "ts", format: "iife", define });
      this.emitFile({ type: "asset", fileName: "service-worker.js", source: code });
    },
  };
}

export default defineConfig({
  base: "./",
  plugins: [offline()],
  worker: { format: "es" },
  build: { target: "es2022", license: { fileName: "licenses.md" }, chunkSizeWarningLimit: 600 },
  preview: { host: "127.0.0.1" },
});
