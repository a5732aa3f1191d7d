import { fileURLToPath } from "node:url";
import { startWorker } from "./workerd.js";

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const {
  PUSH_KEY = "",
  RECEIVER_BPN = "BPNL00000003B2OM",
  PORT = "8787",
  DATA = beside(".data"),
} = process.env;

const worker = await startWorker({
  entry: beside("worker.ts"),
  bindings: { PUSH_KEY, RECEIVER_BPN },
  database: { folder: DATA, migrations: beside("migrations") },
  port: Number(PORT),
});
console.log(`Receiving for ${RECEIVER_BPN} at ${await worker.ready}uniqueidpush/connect-to-parent`);
if (PUSH_KEY === "") {
  console.log("PUSH_KEY is not set, so every push is refused.");
}
