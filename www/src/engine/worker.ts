import { expose } from "comlink";
import * as twinlint from "twinlint";
import * as check from "./check.js";
import * as convert from "./convert.js";
import * as files from "./files.js";
import { firstVerdict } from "./first-verdict.js";
import * as offer from "./offer.js";
import * as provision from "./provision.js";
import * as set from "./set.js";
import * as sheets from "./sheets.js";
import * as twin from "./twin.js";

const { init, rules, constraints } = twinlint;

const operations = {
  init,
  firstVerdict,
  models: (release: twinlint.Release) => twinlint.models({ release }),
  rules,
  constraints,
  jsonSchema: (model: string) => twinlint.jsonSchema(model),
  example: (model: string, release?: twinlint.Release) => twinlint.example(model, { release }),
  ...check,
  ...convert,
  ...twin,
  ...offer,
  ...files,
  ...set,
  ...provision,
  ...sheets,
};

export type Operations = typeof operations;

expose(operations);
