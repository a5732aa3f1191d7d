import { AtomicFile } from "../files/atomic.js";
import { JsonList } from "../formats/json.js";
import { stderr, stdout } from "../terminal/stream.js";
import type { RewriteValues } from "./destination.js";

/** Takes the account of a run, as words or as JSON, whichever is wanted where it goes. */
export interface Log {
  /** Whether it has room for every change, not only for the first few. */
  isFull: boolean;
  words(text: string): void;
  entry(make: () => unknown): void;
  /** The last words, which standard error gets in any case. */
  summary(text: string): void;
}

export function withLog({ report, format, diff }: RewriteValues, work: (log: Log) => void): void {
  const file = report === undefined ? undefined : new AtomicFile(report);
  const isJson = format === "json" || /\.json$/i.test(report ?? "");
  const list = isJson ? new JsonList(file ?? (diff ? stderr : stdout)) : undefined;
  try {
    // A log that cannot be written should show before any data is replaced.
    file?.write("");
    work({
      isFull: file !== undefined,
      words: (text) => (list ? undefined : (file ?? stderr).write(text)),
      entry: (make) => list?.add(make()),
      summary(text) {
        stdout.flush();
        stderr.write(text);
        if (!list) {
          file?.write(text);
        }
      },
    });
    list?.end();
    file?.commit();
  } finally {
    file?.discard();
  }
}
