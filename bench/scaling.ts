import { checkChain, convert, fix, validate } from "twinlint";
import { race, reportRatio, type Work } from "./measure.js";
import { bom, chainOf, serialPart } from "./payloads.js";

const ROUNDS = 7;

const unknownKeys = (count: number): string =>
  serialPart(1).replace(
    "{",
    `{${Array.from({ length: count }, (_, at) => `"extra${String(at).padStart(6, "0")}":1,`).join("")}`,
  );

/** All on one line. The number is the larger size. */
const INPUTS: [string, number, (size: number) => string][] = [
  ["20,000 children", 20_000, (size) => bom(1, size)],
  [
    "a fault in each of 20,000 children",
    20_000,
    (size) => bom(1, size, { hasAlternatives: "false" }),
  ],
  ["100,000 unknown keys", 100_000, unknownKeys],
];

const WORK: Record<string, Work> = { validate, fix, convert };

function scale(name: string, work: Work, make: (size: number) => string, size: number): void {
  const [small, large] = [make(size / 10), make(size)];
  const times = race([""], { small: () => work(small), large: () => work(large) }, ROUNDS);
  reportRatio(
    `${name} ÷ a tenth of it`,
    [times.large / 1000, times.small / 1000],
    "at most",
    12,
    "ms",
  );
}

export function measureScaling(): void {
  for (const [name, work] of Object.entries(WORK)) {
    for (const [input, size, make] of INPUTS) {
      scale(`\`${name}\`, ${input}`, work, make, size);
    }
  }
  scale(
    "`checkChain`, 50,000 parts in a line",
    checkChain,
    (size) => [...chainOf(size)].join(""),
    50_000,
  );
  scale(
    "`checkChain`, the same with a fault in each link",
    checkChain,
    (size) => [...chainOf(size, "BPNL0000000000XY")].join(""),
    50_000,
  );
}
