import type { Job } from "../command.js";
import { audit } from "./audit.js";
import { bom } from "./bom.js";
import { assetIds, push, twin } from "./build.js";
import { chain } from "./chain.js";
import { asset, constraints, contract, policy } from "./connector.js";
import { convert } from "./convert.js";
import { explain } from "./explain.js";
import { fix } from "./fix.js";
import { importCommand, template } from "./import.js";
import { intrinsicId } from "./intrinsic-id.js";
import { lookup } from "./lookup.js";
import { example, jsonSchema, models, testSet } from "./models.js";
import { provision } from "./provision.js";
import { rules } from "./rules.js";
import { checkTemplate, validate } from "./validate.js";

/** Every command, the everyday ones first. */
export const JOBS: readonly Job[] = [
  { title: "Check documents", commands: [validate, fix, explain] },
  { title: "Migrate and prove a set", commands: [provision, audit, convert, chain] },
  { title: "Start from a spreadsheet", commands: [importCommand, template] },
  { title: "Build and look up", commands: [twin, push, bom, assetIds, intrinsicId, lookup] },
  { title: "Offer through a connector", commands: [asset, policy, contract] },
  {
    title: "Reference",
    commands: [models, rules, constraints, example, jsonSchema, testSet, checkTemplate],
  },
];
