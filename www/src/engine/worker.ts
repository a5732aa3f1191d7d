import { expose } from "comlink";
import * as twinlint from "twinlint";
import * as check from "./check.js";
import * as convert from "./convert.js";
import * as set from "./set.js";
import * as twin from "./twin.js";

const { init, models, rules, jsonSchema, example } = twinlint;

const operations = {
  init,
  models,
  rules,
  jsonSchema,
  example,
  ...check,
  ...convert,
  ...twin,
  ...set,
};

export type Operations = typeof operations;

expose(operations);
