import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const module = new WebAssembly.Module(
  readFileSync(new URL("scanners/scanners.wasm", import.meta.url)),
);
const wasm = new WebAssembly.Instance(module).exports;
const text = new Uint8Array(wasm.memory.buffer, wasm.text(), 256);

const SCANNERS = {
  content_end: {
    passes: [...Array(256).keys()].filter((byte) => byte >= 32 && byte !== 34 && byte !== 92),
  },
  space_end: { passes: [32, 10, 13, 9] },
};

function seeded(state) {
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return (state >>> 8) % below;
  };
}

for (const [name, { passes }] of Object.entries(SCANNERS)) {
  const [simd, plain] = [wasm[`simd_${name}`], wasm[`plain_${name}`]];

  test(`${name} stops at the right bytes, in each lane and in the tail`, () => {
    for (let byte = 0; byte < 256; byte++) {
      for (let place = 0; place < 40; place++) {
        text.fill(32)[place] = byte;
        const end = passes.includes(byte) ? 40 : place;
        assert.deepEqual([simd(40, 0), plain(40, 0)], [end, end], `byte ${byte} at ${place}`);
      }
    }
  });

  test(`${name} is the same with SIMD and without, on seeded texts`, () => {
    const random = seeded(7);
    for (let round = 0; round < 20_000; round++) {
      const rarity = 1 + random(80);
      // What lies past the length is filled too: it must not be read.
      text.set(
        text.map(() => (random(rarity) === 0 ? random(256) : passes[random(passes.length)])),
      );
      const length = random(200);
      const at = random(length + 2);
      assert.equal(simd(length, at), plain(length, at), `round ${round}`);
    }
  });
}
