import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";
import { example } from "twinlint";
import { PARTNER } from "./support/documents.js";
import { folder, ROOT, tool } from "./support/project.js";

const EXAMPLE = join(ROOT, "examples/edge-worker");
const { startWorker } = await tsImport("../examples/edge-worker/workerd.ts", import.meta.url);
const body = JSON.stringify(example("UniqueIdPush"));

async function pushTo(url, key) {
  const response = await fetch(new URL("/uniqueidpush/connect-to-parent", url), {
    method: "POST",
    body,
    headers: { authorization: `Bearer ${key}` },
  });
  await response.arrayBuffer();
  return response.status;
}

async function start(t, data = folder(), secrets = { PUSH_KEY: "key" }) {
  const database = { folder: data, migrations: join(EXAMPLE, "migrations") };
  const worker = await startWorker({
    entry: join(EXAMPLE, "worker.ts"),
    bindings: { RECEIVER_BPN: PARTNER, ...secrets },
    database,
  });
  let stopped;
  const stop = () => (stopped ??= worker.dispose());
  t.after(stop);
  const sql = async (text) =>
    (await (await worker.getD1Database("DB")).prepare(text).all()).results;
  return { stop, sql, push: async (key = "key") => pushTo(await worker.ready, key) };
}

test("every push is refused until the key is set", async (t) => {
  const { push, sql } = await start(t, folder(), {});
  assert.deepEqual([await push("undefined"), await push("")], [401, 401]);
  assert.deepEqual(await sql("SELECT * FROM notifications"), []);
});

test("50 copies at once are stored once, and survive a restart", async (t) => {
  const data = folder();
  const first = await start(t, data);
  assert.equal(await first.push("wrong"), 401);
  const statuses = await Promise.all(Array.from({ length: 50 }, () => first.push()));
  assert.deepEqual(statuses.sort(), [201, ...Array(49).fill(409)]);
  await first.stop();
  const second = await start(t, data);
  assert.equal(await second.push(), 409);
  assert.deepEqual(await second.sql("SELECT body FROM notifications"), [{ body }]);
});

test("a failing store gives 500, and the retry is accepted", async (t) => {
  const { push, sql } = await start(t);
  await sql("ALTER TABLE notifications RENAME TO away");
  assert.equal(await push(), 500);
  await sql("ALTER TABLE away RENAME TO notifications");
  assert.equal(await push(), 201);
});

test("the local command listens on loopback", async (t) => {
  const env = { ...process.env, PUSH_KEY: "key", RECEIVER_BPN: PARTNER, PORT: "0", DATA: folder() };
  const local = spawn(tool("tsx"), [join(EXAMPLE, "local.ts")], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => local.kill() && once(local, "exit"));
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(local.stdout, "data"));
  assert.equal(await pushTo(url, "key"), 201);
});
