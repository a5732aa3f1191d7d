import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { type Diagnostic, type RuleInfo, rules, type Span } from "twinlint";
import { version } from "../../../../package.json";
import { type FileError, fileFaults } from "../files/fault.js";
import { withSlashes } from "../files/glob.js";
import { after, type Piece } from "../files/piece.js";
import { spanInFile } from "../files/positions.js";
import { stdout } from "../terminal/stream.js";
import { jsonText } from "../terminal/text.js";
import type { Format } from "./format.js";
import { JsonList } from "./json.js";

/** GitHub knows no level `none`, so a rule that is off is a note that is not enabled. */
const LEVELS = { error: "error", warning: "warning", info: "note", off: "note" } as const;

function uriOf(file: string): string {
  return isAbsolute(file)
    ? pathToFileURL(file).href
    : withSlashes(file).split("/").map(encodeURIComponent).join("/");
}

/** SARIF reads brackets as links, and braces as placeholders. */
function plain(text: string): string {
  return text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
}

function ruleOf({ id, severity, summary, explanation, reference }: RuleInfo): object {
  const clause = reference ? ` (${reference})` : "";
  const braced = (text: string): { text: string } => ({ text: text.replace(/[{}]/g, "$&$&") });
  return {
    id,
    shortDescription: braced(summary),
    fullDescription: braced(explanation),
    help: braced(`${summary} ${explanation}${clause}`),
    defaultConfiguration: { level: LEVELS[severity], enabled: severity !== "off" },
  };
}

function regionOf(piece: Piece, span: Span): object {
  const { line, column, start, end } = spanInFile(piece, span);
  const marked = piece.text().slice(span.start, span.end);
  const last = after({ ...piece, line, column: column - 1 }, marked);
  return {
    startLine: line,
    startColumn: column,
    endLine: last.line,
    endColumn: last.column + 1,
    charOffset: start,
    charLength: end - start,
  };
}

function locationsOf(file: string, region?: object): object[] {
  return [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }];
}

function notificationOf({ path, message }: FileError): object {
  return { level: "error", message: { text: plain(message) }, locations: locationsOf(path) };
}

export interface SarifLog {
  add(file: string, diagnostic: Diagnostic, region: object): void;
  end(): void;
}

export function sarif(): Format {
  const log = sarifLog();
  return {
    add(piece, reports) {
      for (const { diagnostics, record } of reports) {
        for (const diagnostic of diagnostics) {
          const region = diagnostic.span
            ? regionOf(piece, diagnostic.span)
            : { startLine: piece.line + (record?.line ?? 1) };
          log.add(piece.file, diagnostic, region);
        }
      }
    },
    end: log.end,
  };
}

export function sarifLog(): SarifLog {
  const tool = { driver: { name: "twinlint", version, rules: rules().map(ruleOf) } };
  const start =
    '{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{';
  stdout.write(`${start}"tool":${jsonText(tool, 0)},"columnKind":"utf16CodeUnits","results":`);
  const results = new JsonList(stdout);
  return {
    add(file, { rule, severity, message, help, path }, region) {
      results.add({
        ruleId: rule,
        level: LEVELS[severity],
        message: { text: plain(help ? `${message}; ${help}` : message) },
        locations: locationsOf(file, region),
        properties: { path },
      });
    },
    end() {
      results.end();
      const invocation = {
        executionSuccessful: fileFaults.length === 0,
        toolExecutionNotifications: fileFaults.map(notificationOf),
      };
      stdout.line(`,"invocations":[${jsonText(invocation, 0)}]}]}`);
    },
  };
}
