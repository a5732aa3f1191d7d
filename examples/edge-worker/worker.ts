import { pushReceiver, validationEndpoint } from "twinlint/http";

/** As much of a D1 database as this Worker uses. */
interface Database {
  prepare(sql: string): {
    bind(...values: string[]): { run(): Promise<{ meta: { changes: number } }> };
  };
}

interface Env {
  DB: Database;
  RECEIVER_BPN: string;
  /** A secret. Until it is set, every push is refused. */
  PUSH_KEY?: string;
}

const INSERT =
  "INSERT INTO notifications (message_id, sender_bpn, body) VALUES (?, ?, ?) ON CONFLICT (message_id) DO NOTHING";

/** Digests are compared, so that the time taken tells nothing about the key. */
async function hasKey(request: Request, key: string | undefined): Promise<boolean> {
  const digest = async (text: string): Promise<string> =>
    new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))).join();
  const given = request.headers.get("authorization") ?? "";
  return Boolean(key) && (await digest(given)) === (await digest(`Bearer ${key}`));
}

function receive(request: Request, env: Env): Promise<Response> {
  return pushReceiver({
    receiver: env.RECEIVER_BPN,
    // A row of D1 holds 2,000,000 bytes, so this must stay below that.
    maxBytes: 2 ** 20,
    authorize: () => hasKey(request, env.PUSH_KEY),
    // The primary key decides between copies that arrive at once, on any number of instances.
    async store({ id, sender, text }) {
      const { meta } = await env.DB.prepare(INSERT).bind(id, sender, text).run();
      return meta.changes > 0;
    },
  })(request);
}

export default {
  fetch(request: Request, env: Env): Promise<Response> | Response {
    switch (new URL(request.url).pathname) {
      case "/uniqueidpush/connect-to-parent":
        return receive(request, env);
      case "/validate":
        return validationEndpoint()(request);
      default:
        return new Response("Not found\n", { status: 404 });
    }
  },
};
