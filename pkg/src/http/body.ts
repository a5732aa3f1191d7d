import { Problem } from "./problem.js";

export interface BodyOptions {
  /** A larger body gets 413. By default 1 MiB. */
  maxBytes?: number;
}

/** Stops reading at the limit, whatever the headers claim. */
export async function readBody(
  request: Request,
  { maxBytes = 2 ** 20 }: BodyOptions,
): Promise<ArrayBuffer> {
  const tooLarge = (): Problem => new Problem(413, `the body is larger than ${maxBytes} bytes`);
  if (Number(request.headers.get("content-length")) > maxBytes) {
    throw tooLarge();
  }
  const [reader, chunks] = [request.body?.getReader(), [] as Uint8Array<ArrayBuffer>[]];
  for (let size = 0; size <= maxBytes; ) {
    const next = await reader?.read().catch(() => {
      throw new Problem(400, "the body was cut off");
    });
    if (!next || next.done) {
      return new Blob(chunks).arrayBuffer();
    }
    chunks.push(next.value);
    size += next.value.length;
  }
  reader?.cancel().catch(() => {});
  throw tooLarge();
}
