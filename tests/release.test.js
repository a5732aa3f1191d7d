import assert from "node:assert/strict";
import { test } from "node:test";
import {
  createChain,
  example,
  fix,
  jsonSchema,
  models,
  standardSchema,
  testSet,
  validate,
} from "twinlint";
import { submodelEndpoint } from "twinlint/http";
import { PARTNER } from "./support/documents.js";
import { folder, twinlint } from "./support/project.js";

const release = "26.09";
const CORE = "urn:samm:io.catenax.industry_core.";
const SERIAL_PART = `${CORE}serial_part:4.0.0#SerialPart`;

test("the calls that describe models follow the release", () => {
  const mandatory = (options) => models(options).filter((model) => model.mandatory && model.urn);
  assert.deepEqual(
    [mandatory(), mandatory({ release })].map((all) => all.map(({ urn }) => urn.startsWith(CORE))),
    [Array(8).fill(false), Array(8).fill(true)],
  );
  assert.deepEqual(example("SerialPart", { release }), example("SerialPart@4.0.0"));
  assert.equal(jsonSchema("PartTypeInformation", { release }).title, "PartType 2.0.0");
  assert.deepEqual(testSet("Batch", { release }), testSet(`${CORE}batch:4.0.0#Batch`));
  assert.deepEqual(["Batch", "Batch"].map(example), [example("Batch"), example("Batch")]);
  assert.throws(() => models({ release: "26.9" }), { code: "invalid-option", message: /26\.09/ });
});

test("one model name has a verdict for each release", async () => {
  const part = example("SerialPart");
  const check = (options) => standardSchema("SerialPart", options)["~standard"].validate(part);
  assert.deepEqual([check().issues, check({ release }).issues.length > 0], [undefined, true]);
  assert.equal(validate(example(SERIAL_PART), { release }).model, SERIAL_PART);
  const statusIn = async (release) => {
    const load = () => ({ payload: part, model: "SerialPart" });
    const serve = submodelEndpoint({ release, load, authorize: () => true, onError: () => {} });
    return (await serve(new Request("http://localhost/pump/submodel/$value"))).status;
  };
  assert.deepEqual([await statusIn(undefined), await statusIn(release)], [200, 500]);
});

test("a semanticId moves to the new namespace only with unsafe fixes", () => {
  const twin = JSON.stringify(example("ShellDescriptor")).replace("3.0.0#", "4.0.0#");
  assert.equal(fix(twin, { release }).text, twin);
  const { text, report } = fix(twin, { release, unsafe: true });
  assert.deepEqual([text.includes(SERIAL_PART), report.diagnostics], [true, []]);
});

test("a bill of material is built in the release's model", () => {
  const { output } = createChain([example("SerialPart")], { release }).buildBom({
    parent: "urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02",
    children: [{ partInstanceId: "PMP-0042" }],
  });
  const { model, diagnostics } = validate(output, { release });
  assert.deepEqual(
    [model, diagnostics],
    [`${CORE}single_level_bom_as_built:4.0.0#SingleLevelBomAsBuilt`, []],
  );
});

test("the flag and twinlint.json choose the release, and the flag wins", () => {
  const cwd = folder({
    "twinlint.json": JSON.stringify({ release, joinPartners: true }),
    "old.json": JSON.stringify(example("Batch")),
    "new.json": JSON.stringify(example(SERIAL_PART)),
  });
  const twin = `twin new.json --href https://a.example --dsp-endpoint https://b.example`;
  for (const [line, status, output] of [
    ["validate --strict old.json", 1, /twinlint convert --release 26.09/],
    ["validate --strict old.json --release 24.05", 0, /Batch 3.0.0/],
    ["validate new.json", 0, /SerialPart 4.0.0 \(industry_core\)/],
    ["validate old.json --release 25.03", 2, /24\.05.*26\.09/],
    ["convert old.json", 0, /"globalAssetId"/],
    ["example Batch", 0, /"globalAssetId"/],
    ["models", 0, /industry_core.PartType@2.0.0 +mandatory/],
    [twin, 0, /industry_core.serial_part:4.0.0/],
    [`${twin} --visible-to ${PARTNER} --visible-to BPNL000000000065`, 0, /AYRE"\s+},\s+{\s+"type"/],
  ]) {
    const ran = twinlint(line, { cwd });
    assert.equal(ran.status, status, `${line}: ${ran.stderr}`);
    assert.match(ran.stdout + ran.stderr, output, line);
  }
});
