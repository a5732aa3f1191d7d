import { TwinlintError, type ValidateOptions, validate } from "twinlint";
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

export type ValidationOptions = Pick<ValidateOptions, "model" | "strict" | "rules"> &
  BodyOptions &
  HandlerOptions;

/**
 * Answers a POST with 200 and the report, or with 422 and a problem that holds the report.
 * Where the options leave them open, `?model=` and `?strict=true` choose.
 */
export function validationEndpoint(options: ValidationOptions = {}): Handler {
  return handler(options, async (request) => {
    requirePost(request);
    const query = new URL(request.url).searchParams;
    const model = options.model ?? query.get("model") ?? undefined;
    const strict = options.strict ?? query.get("strict") === "true";
    try {
      const report = validate(await readBody(request, options), {
        model,
        strict,
        rules: options.rules,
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
