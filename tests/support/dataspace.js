import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { models } from "twinlint";
import { submodelEndpoint } from "twinlint/http";
import { lines, readers, readersOf } from "./provision.js";

/** Serves a handler on loopback until the test ends, and gives its address. */
export async function serve(t, handler) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const body = method === "GET" ? undefined : await buffer(incoming);
    const response = await handler(new Request(address + url, { method, headers, body }));
    outgoing.writeHead(response.status).end(Buffer.from(await response.arrayBuffer()));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  t.after(() => server.close().closeAllConnections());
  const address = `http://127.0.0.1:${server.address().port}`;
  return address;
}

/** The twins that have all these IDs, as far as a partner may see them. */
export function lookUp(output, partner, ids) {
  const has = (twin, [name, value]) =>
    twin.specificAssetIds.some(
      (entry) => entry.name === name && entry.value === value && readersOf(entry).includes(partner),
    );
  return lines(output, "twins.ndjson").filter((twin) =>
    Object.entries(ids).every((id) => has(twin, id)),
  );
}

/** Serves each payload to those who see its twin. */
export function backend(output) {
  const twinOf = (id) => lines(output(), "twins.ndjson").find((twin) => twin.globalAssetId === id);
  return submodelEndpoint({
    strict: true,
    authorize(request, { segments: [id] }) {
      const twin = twinOf(id);
      return (twin && readers(twin).includes(request.headers.get("edc-bpn"))) || "forbidden";
    },
    load({ segments: [id, name] }) {
      const submodel = twinOf(id).submodelDescriptors.find(({ idShort }) => idShort === name);
      const model = submodel?.semanticId.keys[0].value;
      const family = models().find(({ urn }) => urn === model)?.family;
      const payloads = lines(output(), `payloads/${family}.ndjson`);
      const payload = payloads.find((one) => (one.catenaXId ?? one.globalAssetId) === id);
      return payload && { payload, model };
    },
  });
}

/** Passes a request on to an asset's backend, if a contract definition offers it to the caller. */
export function dataPlane(output) {
  const withId = (path, id) => lines(output(), path).find((document) => document["@id"] === id);
  return (request) => {
    const [partner, id] = ["edc-bpn", "asset"].map((name) => request.headers.get(name));
    const isOffered = lines(output(), "contracts.ndjson").some(
      ({ assetsSelector: [selector], accessPolicyId }) =>
        [selector.operandRight].flat().includes(id) &&
        JSON.stringify(withId("policies.ndjson", accessPolicyId)).includes(`"${partner}"`),
    );
    if (!isOffered) {
      return new Response(null, { status: 403 });
    }
    const { baseUrl, proxyPath } = withId("assets.ndjson", id).dataAddress;
    const path = proxyPath === "true" ? new URL(request.url).pathname : "";
    return fetch(baseUrl + path, { headers: { "edc-bpn": partner } });
  };
}
