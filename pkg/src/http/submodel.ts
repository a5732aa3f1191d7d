import { decodeText, type Input, type ValidateOptions, validate } from "twinlint";
import { type Authorize, admit, requireFunctions } from "./access.js";
import { type Handler, type HandlerOptions, handler, Problem, SAFE_HEADERS } from "./problem.js";

export interface SubmodelRequest {
  /** The decoded segments of the path before `/submodel`. They are the caller's text. */
  segments: string[];
}

export interface LoadedSubmodel {
  payload: Input;
  /** What the twin's `semanticId` promises. Without it, the model is detected. */
  model?: string;
}

export interface SubmodelOptions
  extends Pick<ValidateOptions, "strict" | "rules" | "release" | "encoding">,
    HandlerOptions {
  /** Runs before anything is loaded, so a stranger cannot learn what exists. */
  authorize: Authorize<SubmodelRequest>;
  /** Nothing gives 404. `partner` is what `authorize` gave. */
  load(
    wanted: SubmodelRequest & { partner?: string },
  ): LoadedSubmodel | null | undefined | Promise<LoadedSubmodel | null | undefined>;
}

/** Serves `GET …/submodel/$value`, as the KIT asks of a backend. Other operations get 501. */
export function submodelEndpoint(options: SubmodelOptions): Handler {
  const { authorize, load, strict, rules, release, encoding } = options;
  requireFunctions({ authorize, load });
  return handler(options, async (request) => {
    const url = new URL(request.url);
    const path = url.pathname.split("/").filter(Boolean).map(decode);
    const at = path.lastIndexOf("submodel");
    if (at < 0) {
      throw new Problem(404, "the path has no /submodel");
    }
    const segments = path.slice(0, at);
    const partner = admit(await authorize(request, { segments }));
    if (
      request.method !== "GET" ||
      path.slice(at + 1).join("/") !== "$value" ||
      hasModifier(url.searchParams)
    ) {
      throw new Problem(501, "only GET …/submodel/$value is implemented");
    }
    const loaded = await load({ segments, partner });
    if (!loaded) {
      throw new Problem(404, "there is no such submodel");
    }
    const report = validate(loaded.payload, {
      model: loaded.model,
      strict,
      rules,
      release,
      encoding,
    });
    if (!report.valid) {
      // The findings quote the payload, so they go to the operator and not to the partner.
      throw new Error(`the payload at ${url.pathname} is invalid, and was not served`, {
        cause: report,
      });
    }
    const text = decodeText(loaded.payload, { encoding }).replace(/^\uFEFF/, "");
    return new Response(text, { headers: { "content-type": "application/json", ...SAFE_HEADERS } });
  });
}

/** A part of the payload, or another view of it, is an operation of its own. */
function hasModifier(query: URLSearchParams): boolean {
  const defaults = { level: "deep", content: "value", extent: "withoutblobvalue" };
  return Object.entries(defaults).some(
    ([name, usual]) => (query.get(name)?.toLowerCase() ?? usual) !== usual,
  );
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Problem(400, "the path has a broken percent escape");
  }
}
