import { cpus } from "node:os";
import { measureAudit } from "./audit.js";
import { measureMemory } from "./memory.js";
import { measureProvision } from "./provision.js";
import { hasPublishedSchemas } from "./rivals.js";
import { measureScaling } from "./scaling.js";
import { measureSheets } from "./sheets.js";
import { measureSpeed } from "./speed.js";
import { measureSize, measureStart } from "./start.js";

const PARTS: Record<string, () => void> = {
  speed: measureSpeed,
  start: measureStart,
  size: measureSize,
  scaling: measureScaling,
  memory: measureMemory,
  audit: measureAudit,
  provision: measureProvision,
  sheets: measureSheets,
};

const chosen = process.argv.slice(2);
const schemas = hasPublishedSchemas ? "the published schemas" : "twinlint's exported schemas";
console.log(`Node ${process.version} on ${cpus()[0]?.model}. Rivals use ${schemas}.\n`);
console.log("| Work | Result | Target | | Medians |\n| --- | --- | --- | --- | --- |");
for (const [name, measure] of Object.entries(PARTS)) {
  if (chosen.length === 0 || chosen.includes(name)) {
    measure();
  }
}
