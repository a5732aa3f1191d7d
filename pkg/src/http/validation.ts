import { isValid, type Release, TwinlintError, type ValidateOptions, validate } from "twinlint";
import { type BodyOptions, readBody } from "./body.js";
import {
  type Handler,
  type HandlerOptions,
  handler,
  invalid,
  Problem,
  requirePost,
  SAFE_HEADERS,
} from "./problem.js";

export type ValidationOptions = Pick<
  ValidateOptions,
  "model" | "strict" | "rules" | "release" | "encoding"
> &
  BodyOptions &
  HandlerOptions;

/**
 * Answers a POST with 200 and the report, or with 422 and a problem that holds the report.
 * Where the options leave them open, `?model=`, `?release=` and `?strict=true` choose.
 */
export function validationEndpoint(options: ValidationOptions = {}): Handler {
  return handler(options, async (request) => {
    requirePost(request);
    const query = new URL(request.url).searchParams;
    const model = options.model ?? query.get("model") ?? undefined;
    const strict = options.strict ?? query.get("strict") === "true";
    const release = options.release ?? askedRelease(query.get("release"));
    try {
      const report = validate(await readBody(request, options), {
        model,
        strict,
        release,
        rules: options.rules,
        encoding: options.encoding,
      });
      if (!report.valid) {
        throw invalid(422, report);
      }
      return Response.json(report, { headers: SAFE_HEADERS });
    } catch (thrown) {
      const isCallersModel =
        thrown instanceof TwinlintError && thrown.code === "unknown-model" && !options.model;
      throw isCallersModel ? new Problem(400, thrown.message) : thrown;
    }
  });
}

/** The core knows the releases, and a wrong one is the caller's mistake. */
function askedRelease(asked: string | null): Release | undefined {
  if (asked === null) {
    return undefined;
  }
  const release = asked as Release;
  try {
    isValid("", { release });
    return release;
  } catch (thrown) {
    throw thrown instanceof TwinlintError ? new Problem(400, thrown.message) : thrown;
  }
}
