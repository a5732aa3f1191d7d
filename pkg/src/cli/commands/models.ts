import * as twinlint from "twinlint";
import { type Command, command, UsageError } from "../command.js";
import { READ_FLAGS, RELEASE_FLAGS, releaseOf } from "../config.js";
import { stdout } from "../terminal/stream.js";
import { jsonText, table } from "../terminal/text.js";

const FLAGS = { ...RELEASE_FLAGS, config: READ_FLAGS.config };

export const models = command({
  name: "models",
  summary: "List the models and their versions",
  operands: "",
  formats: ["text", "json"],
  flags: FLAGS,
  example: "--format json",
  run(_, values) {
    const all = twinlint.models({ release: releaseOf(values) });
    const rows = all.map(({ name, mandatory, status, urn }) => [
      name,
      mandatory ? "mandatory" : status,
      urn ?? "",
    ]);
    stdout.write(
      values.format === "json" ? `${jsonText(all)}\n` : table([["NAME", "STATUS", "URN"], ...rows]),
    );
  },
});

function aboutOneModel(
  name: string,
  summary: string,
  give: (model: string, options: { release?: twinlint.Release }) => unknown,
): Command {
  return command({
    name,
    summary,
    operands: "MODEL",
    formats: ["json"],
    flags: FLAGS,
    example: "SerialPart@3.0.0",
    run([model, ...others], values) {
      if (model === undefined || others.length > 0) {
        throw new UsageError("name one model; `twinlint models` lists them");
      }
      stdout.line(jsonText(give(model, { release: releaseOf(values) })));
    },
  });
}

export const example = aboutOneModel(
  "example",
  "Print a valid document of a model",
  (model, options) => twinlint.example(model, options),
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
