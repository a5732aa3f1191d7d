import { Problem } from "./problem.js";

export interface BodyOptions {
  /** A larger body gets 413. By default 1 MiB. */
  maxBytes?: number;
}

const USUAL_LIMIT = 2 ** 20;

function tooLarge(maxBytes: number): Problem {
  return new Problem(413, `the body is larger than ${maxBytes} bytes`);
}

export function requireWithinLimit(size: number, { maxBytes = USUAL_LIMIT }: BodyOptions): void {
  if (size > maxBytes) {
    throw tooLarge(maxBytes);
  }
}

/** Stops reading at the limit, whatever the headers claim. */
export async function readBody(
  request: Request,
  { maxBytes = USUAL_LIMIT }: BodyOptions,
): Promise<ArrayBuffer> {
  requireWithinLimit(Number(request.headers.get("content-length")), { maxBytes });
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
  throw tooLarge(maxBytes);
}
