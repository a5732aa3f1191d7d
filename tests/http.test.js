import assert from "node:assert/strict";
import { test } from "node:test";
import { example } from "twinlint";
import { pushReceiver, submodelEndpoint, validationEndpoint } from "twinlint/http";
import { changed, PARTNER, rulesOf, withCountry } from "./support/documents.js";
import { eventMessage, OPERATIONS } from "./support/events.js";

const request = (path, init) => new Request(`http://localhost${path}`, init);
const post = (body, path = "/") =>
  request(path, { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) });

test("the validation endpoint answers bad data with a problem", async () => {
  const endpoint = validationEndpoint();
  assert.equal((await (await endpoint(post(example("Batch")))).json()).valid, true);
  const response = await endpoint(post(withCountry("DE")));
  const problem = await response.json();
  assert.deepEqual(
    [response.status, response.headers.get("content-type"), problem.status, rulesOf(problem)],
    [422, "application/problem+json", 422, ["format/country"]],
  );
  for (const [given, status] of [
    [post(withCountry("GER"), "/?strict=true"), 422],
    [post("{}", "/?model=Nope"), 400],
    [post(example("Batch"), "/?release=26.09&strict=true"), 422],
    [post(example("Batch@4.0.0"), "/?release=26.09&strict=true"), 200],
    [post(example("Batch"), "/?release=25.03"), 400],
    [post("{"), 422],
    [request("/"), 405],
  ]) {
    assert.equal((await endpoint(given)).status, status);
  }
});

function receiver(overrides) {
  const stored = new Map();
  const store = ({ id, text }) => !stored.has(id) && Boolean(stored.set(id, text));
  return {
    stored,
    receive: pushReceiver({
      receiver: PARTNER,
      authorize: () => true,
      store,
      onError: () => {},
      ...overrides,
    }),
  };
}

const message = example("UniqueIdPush");

test("what is stored is within the limit, though Windows-1252 grows as UTF-8", async () => {
  const text = JSON.stringify({ ...message, note: "ü".repeat(2000) });
  for (const [maxBytes, status] of [
    [text.length, 413],
    [Buffer.byteLength(text), 201],
  ]) {
    const init = { method: "POST", body: Buffer.from(text, "latin1") };
    assert.equal((await receiver({ maxBytes }).receive(request("/", init))).status, status);
  }
});

test("a message is stored once, however its ID is spelled", async () => {
  const { receive, stored } = receiver();
  const respelt = changed("UniqueIdPush", ({ header }) =>
    Object.assign(header, { messageId: header.messageId.slice(9).toUpperCase() }),
  );
  assert.deepEqual(
    [(await receive(post(message))).status, (await receive(post(respelt))).status],
    [201, 409],
  );
  assert.deepEqual([...stored.values()], [JSON.stringify(message)]);
});

test("a receiver takes the operations that it accepts, and by default connect-to-parent", async () => {
  for (const accept of [undefined, OPERATIONS, ...OPERATIONS.map((name) => [name])]) {
    for (const operation of OPERATIONS) {
      const seen = [];
      const { receive } = receiver({
        accept,
        store: (received) => seen.push(received.operation) > 0,
      });
      const response = await receive(post(eventMessage(operation)));
      if ((accept ?? ["connect-to-parent"]).includes(operation)) {
        assert.deepEqual([response.status, seen], accept ? [200, [operation]] : [201, [undefined]]);
      } else {
        assert.deepEqual([response.status, seen], [400, []]);
        assert.match((await response.json()).detail, new RegExp(`this is ${operation}, `));
      }
    }
  }
});

test("a receiver that accepts events still checks them, and answers a push with 201", async () => {
  const { receive } = receiver({ accept: OPERATIONS });
  const feedback = eventMessage("feedback");
  feedback.content.status = "FAILED";
  assert.deepEqual(rulesOf(await (await receive(post(feedback))).json()), ["shape/enum"]);
  assert.equal((await receive(post(example("UniqueIdPush@1.0.0")))).status, 400);
  assert.equal((await receive(post(example("UniqueIdPush@2.1.0")))).status, 201);
  for (const accept of [[], ["Feedback"], "feedback", ["toString"]]) {
    assert.throws(() => receiver({ accept }), { code: "invalid-option" });
  }
});

for (const [status, why, overrides, given = () => post(message)] of [
  [400, "it is cut off", {}, () => post("{")],
  [400, "it is of version 1.0.0", {}, () => post(example("UniqueIdPush@1.0.0"))],
  [401, "the caller is unknown", { authorize: () => false }],
  [401, "authorize gives something else than true", { authorize: () => "yes" }],
  [403, "the caller is barred", { authorize: () => "forbidden" }],
  [403, "it is in another's name", { authorize: () => ({ partner: "BPNL0000000000XY" }) }],
  [405, "it is no POST", {}, () => request("/")],
  [413, "it is too large", { maxBytes: 100 }],
  [422, "it is for someone else", { receiver: "BPNL0000000000XY" }],
  [422, "the part is unknown", { refuse: () => "never ordered" }],
  [500, "the store fails", { store: () => Promise.reject(new Error("secret")) }],
  [500, "the store does not say", { store: () => {} }],
]) {
  test(`a push gets ${status} when ${why}`, async () => {
    const { receive, stored } = receiver(overrides);
    const response = await receive(given());
    assert.deepEqual(
      [response.status, response.headers.get("content-type"), stored.size],
      [status, "application/problem+json", 0],
    );
    assert.doesNotMatch(await response.text(), /secret/);
  });
}

test("an oversized body is not read to its end", async () => {
  let pulls = 0;
  const body = new ReadableStream({
    pull: (stream) => (++pulls < 1000 ? stream.enqueue(new Uint8Array(2 ** 16)) : stream.close()),
  });
  assert.equal(
    (await receiver().receive(request("/", { method: "POST", body, duplex: "half" }))).status,
    413,
  );
  assert.ok(pulls < 20);
});

test("a receiver cannot be made without authorisation", () => {
  assert.throws(() => receiver({ authorize: undefined }), { code: "invalid-option" });
});

test("a submodel is served only if it is authorised and valid", async () => {
  const [loads, errors] = [[], []];
  const payloads = { "urn:good": example("SerialPart"), bad: withCountry("secret") };
  const endpoint = submodelEndpoint({
    authorize: (_, { segments }) => segments[0] !== "private",
    load: ({ segments: [name] }) =>
      loads.push(name) && payloads[name] && { payload: payloads[name], model: "SerialPart" },
    onError: (error) => errors.push(rulesOf(error.cause)),
  });
  assert.deepEqual(
    await (await endpoint(request("/urn%3Agood/submodel/%24value"))).json(),
    example("SerialPart"),
  );
  for (const [path, status, method] of [
    ["/private/submodel/$value", 401],
    ["/none/submodel/$value", 404],
    ["/bad/submodel/$value", 500],
    ["/other", 404],
    ["/%zz/submodel", 400],
    ["/urn:good/submodel", 501],
    ["/urn:good/submodel/$metadata", 501],
    ["/urn:good/submodel/$value?level=core", 501],
    ["/urn:good/submodel/$value", 501, "PATCH"],
  ]) {
    const response = await endpoint(request(path, { method }));
    assert.equal(response.status, status, path);
    assert.doesNotMatch(await response.text(), /secret/);
  }
  assert.deepEqual([loads, errors], [["urn:good", "none", "bad"], [["format/country"]]]);
});
