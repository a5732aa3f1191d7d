import assert from "node:assert/strict";
import { test } from "node:test";
import { attempt, built } from "./support/provision.js";
import { needsShared, referenceText } from "./support/shared.js";

/** How many manufacturers each chain has, and what stops those that fail. */
const CHAINS = {
  "as-built": [
    9,
    {
      BPNL00000003AVTH: [
        "6 warnings would remain under identifier/contradictory",
        "4 warnings would remain under chain/made-later",
        "29 errors would remain under chain/two-parents",
        "3 errors would remain under chain/duplicate-twin",
      ],
      BPNL00000003CSGV: ["2 warnings would remain under identifier/contradictory"],
    },
  ],
  "as-planned": [
    15,
    {
      BPNL00ARBITRARY4: ["4 errors would remain under chain/duplicate-twin"],
      BPNL00ARBITRARY8: [
        "1 value is missing or wrong at /partSitesInformationAsPlanned/*/catenaXsiteId",
        "5 errors would remain under chain/duplicate-twin",
      ],
      BPNL00ARBITRARY9: ["the input has no part to provision"],
      BPNL0ARBITRARY10: ["2 parts have no payload that says what they are"],
    },
  ],
};

for (const [name, [manufacturers, failures]] of Object.entries(CHAINS)) {
  test(`each manufacturer of the real supply chain ${name}`, needsShared, () => {
    const text = referenceText(`real/supply-chain-${name}.json`);
    const [{ option, choices }, ...others] = attempt([text]).missing;
    assert.deepEqual([option, choices.length, others], ["manufacturerId", manufacturers, []]);
    for (const manufacturerId of choices) {
      if (manufacturerId in failures) {
        const { missing } = attempt([text], { manufacturerId });
        assert.deepEqual(
          missing.map(({ message }) => message),
          failures[manufacturerId],
        );
      } else {
        assert.ok(built([text], { manufacturerId }).counts.parts > 0);
      }
    }
  });
}
