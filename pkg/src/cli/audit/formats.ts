import type { Audit, Auditor } from "twinlint";
import { annotate } from "../formats/github.js";
import { sarifLog } from "../formats/sarif.js";
import { stdout } from "../terminal/stream.js";
import { jsonText } from "../terminal/text.js";
import { junit } from "./junit.js";

function sarif({ findings }: Audit): void {
  const log = sarifLog();
  for (const finding of findings) {
    const { source, span } = finding;
    // The text is gone by now, and with it the line on which a span ends.
    const region = { startLine: span?.line ?? source.line, startColumn: span?.column };
    log.add(source.name ?? "", finding, region);
  }
  log.end();
}

function github({ findings }: Audit): void {
  for (const finding of findings) {
    annotate(finding.source.name ?? "", finding, finding.source.line);
  }
}

/** Those for programs and for handing over. Each writes to standard output. */
export const AUDIT_FORMATS: Record<string, (audit: Audit, auditor: Auditor) => void> = {
  json: (audit) => stdout.line(jsonText(audit)),
  sarif,
  junit,
  github,
  html: (_, auditor) => stdout.write(auditor.html()),
};
