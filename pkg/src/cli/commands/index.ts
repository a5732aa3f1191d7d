import type { Command } from "../command.js";
import { convert } from "./convert.js";
import { explain } from "./explain.js";
import { fix } from "./fix.js";
import { intrinsicId } from "./intrinsic-id.js";
import { example, jsonSchema, models, testSet } from "./models.js";
import { rules } from "./rules.js";
import { validate } from "./validate.js";

export const COMMANDS: readonly Command[] = [
  validate,
  fix,
  convert,
  intrinsicId,
  models,
  example,
  jsonSchema,
  testSet,
  rules,
  explain,
];
