import { join } from "node:path";
import { example } from "twinlint";
import { inFolder, runCli, writeLines } from "./cli.js";
import { median, report, reportRatio } from "./measure.js";
import { chainOf, serialPart, uuid } from "./payloads.js";

const PARTS = 100_000;
const ROUNDS = 3;

const TWIN = JSON.stringify(example("ShellDescriptor"));

/** The twin of each part of `chainOf`, which links its SerialPart and its bill of material. */
export function* twinsOf(parts: number): Generator<string> {
  for (let number = 0; number < parts; number++) {
    const { catenaXId, localIdentifiers, partTypeInformation } = JSON.parse(serialPart(number));
    const twin = JSON.parse(TWIN.replaceAll("PMP-0042", localIdentifiers[1].value));
    const value = partTypeInformation.customerPartId;
    twin.specificAssetIds.push({ ...twin.specificAssetIds[0], name: "customerPartId", value });
    const own = JSON.stringify(twin.submodelDescriptors[0]);
    const bom = own
      .replace("serialPart", "singleLevelBomAsBuilt")
      .replace(/serial_part:[^"]*/, "single_level_bom_as_built:3.0.0#SingleLevelBomAsBuilt");
    const submodelDescriptors = [own, bom].map((text, at) => {
      const id = uuid((2 + at) * (parts + 1) + number);
      return { ...JSON.parse(text.replace("pump42", id)), id };
    });
    const id = uuid(parts + 1 + number);
    yield `${JSON.stringify({ ...twin, id, globalAssetId: catenaXId, submodelDescriptors })}\n`;
  }
}

export function measureAudit(): void {
  inFolder((folder) => {
    // Payloads come first, so that each has to wait for its twin.
    const [whole = [], tenth = []] = [PARTS, PARTS / 10].map((parts) => [
      writeLines(join(folder, `payloads-${parts}.ndjson`), chainOf(parts)),
      writeLines(join(folder, `twins-${parts}.ndjson`), twinsOf(parts)),
    ]);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      audit: runCli(["audit", ...whole]),
      validate: runCli(["validate", ...whole]),
      tenth: runCli(["audit", ...tenth]),
    }));
    const seconds = (name: "audit" | "validate" | "tenth"): number =>
      median(rounds.map((round) => round[name].seconds));
    const work = "`twinlint audit`, 100,000 parts with a bill of material and a twin each";
    reportRatio(
      `${work} ÷ \`validate\``,
      [seconds("audit"), seconds("validate")],
      "at most",
      2,
      "s",
    );
    reportRatio(
      "the same ÷ a tenth of it",
      [seconds("audit"), seconds("tenth")],
      "at most",
      12,
      "s",
    );
    const peak = Math.max(...rounds.map((round) => round.audit.megabytes));
    report("the same, resident", peak, "at most", 1000, [], "MB");
  });
}
