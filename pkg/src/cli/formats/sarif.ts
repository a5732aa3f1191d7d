import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { rules } from "twinlint";
import { version } from "../../../../package.json";
import { stdout } from "../terminal/stream.js";
import { jsonText } from "../terminal/text.js";
import type { Format } from "./format.js";
import { JsonList } from "./json.js";

const LEVELS = { error: "error", warning: "warning", info: "note", off: "none" } as const;

function uriOf(file: string): string {
  return isAbsolute(file)
    ? pathToFileURL(file).href
    : file.split(/[/\\]/).map(encodeURIComponent).join("/");
}

/** SARIF reads brackets as links, and braces as placeholders. */
function plain(text: string): string {
  return text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
}

export function sarif(): Format {
  const known = rules().map(({ id, severity, summary, explanation }) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: explanation },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const tool = { driver: { name: "twinlint", version, rules: known } };
  const start =
    '{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{';
  stdout.write(`${start}"tool":${jsonText(tool, 0)},"columnKind":"utf16CodeUnits","results":`);
  const results = new JsonList(stdout);
  return {
    add(piece, reports) {
      for (const { diagnostics, record } of reports) {
        for (const { rule, severity, message, help, path, span } of diagnostics) {
          const range = span && {
            startColumn: span.column,
            charOffset: piece.offset + span.start,
            charLength: span.end - span.start,
          };
          const region = { startLine: piece.line + (span?.line ?? record?.line ?? 1), ...range };
          results.add({
            ruleId: rule,
            level: LEVELS[severity],
            message: { text: plain(help ? `${message}; ${help}` : message) },
            locations: [
              { physicalLocation: { artifactLocation: { uri: uriOf(piece.file) }, region } },
            ],
            properties: { path },
          });
        }
      }
    },
    end() {
      results.end();
      stdout.line("}]}");
    },
  };
}
