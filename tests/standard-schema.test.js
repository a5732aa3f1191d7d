import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { example, standardSchema } from "twinlint";
import { changed, withCountry } from "./support/documents.js";
import { pack, project, ROOT, tool } from "./support/project.js";

const app = new Hono().post("/", sValidator("json", standardSchema("SerialPart")), (c) =>
  c.text(c.req.valid("json").catenaXId),
);
const post = (body) =>
  app.request("/", {
    method: "POST",
    body: JSON.stringify(body),
    headers: { "content-type": "application/json" },
  });

test("Hono takes it as it takes Zod", async () => {
  assert.equal(await (await post(withCountry("GER"))).text(), example("SerialPart").catenaXId);
  const refused = await post(
    changed("SerialPart", (part) => delete part.localIdentifiers[1].value),
  );
  assert.equal(refused.status, 400);
  assert.deepEqual((await refused.json()).error, [
    { message: '"value" is missing', path: ["localIdentifiers", 1, "value"] },
  ]);
});

test("a string that holds a payload is no payload", async () => {
  assert.equal((await post(JSON.stringify(example("SerialPart")))).status, 400);
});

test("with strict, a warning is an issue", () => {
  assert.equal(
    standardSchema("SerialPart", { strict: true })["~standard"].validate(withCountry("GER")).issues
      .length,
    1,
  );
});

test("the packed types describe each model", () => {
  const cwd = project(pack(), {
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: "nodenext",
        target: "es2022",
        types: [],
      },
    },
    "app.ts": `
      import type { StandardSchemaV1 } from "@standard-schema/spec";
      import { type BatchV2_0_0, example, type SerialPart, standardSchema } from "twinlint";
      const schema = standardSchema("SerialPart") satisfies StandardSchemaV1;
      const part: StandardSchemaV1.InferOutput<typeof schema> = example("SerialPart") satisfies SerialPart;
      part.localIdentifiers.push({ key: "customKey:line", value: "4" });
      // @ts-expect-error
      part.localIdentifiers.push({ key: "manufacturerPartId", value: "4" });
      // @ts-expect-error
      const old: BatchV2_0_0 = example("urn:samm:io.catenax.batch:3.0.0#Batch");`,
  });
  symlinkSync(
    join(ROOT, "node_modules/@standard-schema"),
    join(cwd, "node_modules/@standard-schema"),
  );
  const { status, stdout } = spawnSync(tool("tsc"), [], { cwd, encoding: "utf8" });
  assert.deepEqual([status, stdout], [0, ""]);
});
