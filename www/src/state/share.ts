import { parseStored, type Stored } from "./stored.js";

/** The fragment is `#s=` and the base64url of the deflated JSON. Browsers never send it. */
const PREFIX = "#s=";

/** Mail and chat programs cut longer links. */
const MOST_LINK_LENGTH = 32_000;

/** A short link can inflate to a thousand times its length. */
const MOST_TEXT_BYTES = 8 * 2 ** 20;

export function isShareLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export async function toFragment(stored: Stored): Promise<string> {
  const json = new Blob([JSON.stringify(stored)]);
  const packed = await collect(
    json.stream().pipeThrough(new CompressionStream("deflate")),
    (MOST_LINK_LENGTH * 3) / 4,
  );
  if (!packed || json.size > MOST_TEXT_BYTES) {
    throw new Error("This is too large for a link. Download it, and send the file.");
  }
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await packed.arrayBuffer())));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");
}

export async function fromFragment(fragment: string): Promise<Stored> {
  let found: unknown;
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const packed = new Blob([
      Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
    ]);
    const json = await collect(
      packed.stream().pipeThrough(new DecompressionStream("deflate")),
      MOST_TEXT_BYTES,
    );
    found = json && JSON.parse(await json.text());
  } catch {
    throw new Error("it is damaged, or was cut short on the way");
  }
  if (found === undefined) {
    throw new Error(`it is too large: it holds more than ${MOST_TEXT_BYTES / 2 ** 20} MB`);
  }
  return parseStored(found);
}

/** Nothing, as soon as the stream passes the limit. */
async function collect(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  limit: number,
): Promise<Blob | undefined> {
  const [reader, chunks] = [stream.getReader(), [] as Uint8Array<ArrayBuffer>[]];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) {
      return new Blob(chunks);
    }
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}
