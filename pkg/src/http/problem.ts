import { init, type Report } from "twinlint";

export type Handler = (request: Request) => Promise<Response>;

export interface HandlerOptions {
  /** Gets what the caller's own functions throw, which no response shows. By default `console.error`. */
  onError?(error: unknown): void;
}

const TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  409: "Conflict",
  413: "Content Too Large",
  422: "Unprocessable Content",
  500: "Internal Server Error",
  501: "Not Implemented",
} as const;

/** Ends a request with an RFC 9457 problem. */
export class Problem extends Error {
  constructor(
    readonly status: keyof typeof TITLES,
    detail: string,
    readonly extra: { report?: Report; headers?: Record<string, string> } = {},
  ) {
    super(detail);
  }

  toResponse(): Response {
    const { status, message: detail, extra } = this;
    const headers = {
      "content-type": "application/problem+json",
      ...SAFE_HEADERS,
      ...extra.headers,
    };
    return new Response(
      JSON.stringify({
        type: "about:blank",
        title: TITLES[status],
        status,
        detail,
        ...extra.report,
      }),
      { status, headers },
    );
  }
}

/** Responses repeat users' text, which no browser may take for a page and no cache may keep. */
export const SAFE_HEADERS = { "x-content-type-options": "nosniff", "cache-control": "no-store" };

export function invalid(status: 400 | 422, report: Report): Problem {
  const first =
    report.diagnostics.find(({ severity }) => severity === "error") ?? report.diagnostics[0];
  return new Problem(status, [first?.path, first?.message].filter(Boolean).join(": "), { report });
}

export function requirePost({ method }: Request): void {
  if (method !== "POST") {
    throw new Problem(405, "only POST is allowed", { headers: { allow: "POST" } });
  }
}

export function handler({ onError = console.error }: HandlerOptions, answer: Handler): Handler {
  return async (request) => {
    try {
      await init();
      return await answer(request);
    } catch (thrown) {
      if (thrown instanceof Problem) {
        return thrown.toResponse();
      }
      onError(thrown);
      return new Problem(500, "the request could not be completed; try it again").toResponse();
    }
  };
}
