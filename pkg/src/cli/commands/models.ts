import * as twinlint from "twinlint";
import { type Command, command, UsageError } from "../command.js";
import { stdout } from "../terminal/stream.js";
import { jsonText, table } from "../terminal/text.js";

export const models = command({
  name: "models",
  summary: "List the models and their versions",
  operands: "",
  formats: ["text", "json"],
  flags: {},
  example: "--format json",
  run(_, { format }) {
    const all = twinlint.models();
    const rows = all.map(({ name, mandatory, status, urn }) => [
      name,
      mandatory ? "mandatory" : status,
      urn ?? "",
    ]);
    stdout.write(
      format === "json" ? `${jsonText(all)}\n` : table([["NAME", "STATUS", "URN"], ...rows]),
    );
  },
});

function aboutOneModel(name: string, summary: string, give: (model: string) => unknown): Command {
  return command({
    name,
    summary,
    operands: "MODEL",
    formats: ["json"],
    flags: {},
    example: "SerialPart@3.0.0",
    run([model, ...others]) {
      if (model === undefined || others.length > 0) {
        throw new UsageError("name one model; `twinlint models` lists them");
      }
      stdout.line(jsonText(give(model)));
    },
  });
}

export const example = aboutOneModel(
  "example",
  "Print a valid document of a model",
  twinlint.example,
);

export const jsonSchema = aboutOneModel(
  "json-schema",
  "Print a model as JSON Schema",
  twinlint.jsonSchema,
);

export const testSet = aboutOneModel(
  "test-set",
  "Print valid and invalid payloads with their expected results",
  twinlint.testSet,
);
