import type { Command } from "../command.js";
import { bom } from "./bom.js";
import { assetIds, push, twin } from "./build.js";
import { chain } from "./chain.js";
import { convert } from "./convert.js";
import { explain } from "./explain.js";
import { fix } from "./fix.js";
import { intrinsicId } from "./intrinsic-id.js";
import { lookup } from "./lookup.js";
import { example, jsonSchema, models, testSet } from "./models.js";
import { rules } from "./rules.js";
import { checkTemplate, validate } from "./validate.js";

export const COMMANDS: readonly Command[] = [
  validate,
  fix,
  convert,
  intrinsicId,
  assetIds,
  twin,
  push,
  lookup,
  chain,
  bom,
  checkTemplate,
  models,
  example,
  jsonSchema,
  testSet,
  rules,
  explain,
];
