export type Work = (text: string) => unknown;

const ROUNDS = 21;
const ROUND_MS = 40;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Microseconds for one text, over as many passes as fit a round. Each result must be truthy. */
function round(work: Work, texts: string[]): number {
  const start = performance.now();
  let calls = 0;
  do {
    for (const text of texts) {
      if (!work(text)) {
        throw new Error(`an unexpected result from ${work}`);
      }
    }
    calls += texts.length;
  } while (performance.now() - start < ROUND_MS);
  return ((performance.now() - start) * 1000) / calls;
}

/** The median time of each rival. They take turns, so that all meet the same noise. */
export function race<Name extends string>(
  texts: string[],
  rivals: Record<Name, Work>,
  rounds = ROUNDS,
): Record<Name, number> {
  const entries = Object.entries<Work>(rivals);
  const warmUp = Math.ceil(rounds / 4);
  const times = Array.from({ length: warmUp + rounds }, () =>
    entries.map(([, work]) => round(work, texts)),
  ).slice(warmUp);
  const medians = entries.map(([name], at) => [
    name,
    median(times.map((all) => all[at] ?? Number.NaN)),
  ]);
  return Object.fromEntries(medians);
}

function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString("en");
}

/** Prints one row of a Markdown table. */
export function report(
  work: string,
  value: number,
  bound: "at most" | "at least",
  target: number,
  detail: number[],
  unit: string,
): void {
  const isMet = bound === "at most" ? value <= target : value >= target;
  const measured = detail.length > 0 ? `${detail.map(figure).join(" / ")} ${unit}` : unit;
  console.log(
    `| ${work} | ${figure(value)} | ${bound} ${target} | ${isMet ? "met" : "**missed**"} | ${measured} |`,
  );
}

export function reportRatio(
  work: string,
  [a, b]: [number, number],
  bound: "at most" | "at least",
  target: number,
  unit = "µs",
): void {
  report(work, a / b, bound, target, [a, b], unit);
}

/** A row without a target. */
export function showRatio(work: string, [a, b]: [number, number]): void {
  console.log(`| ${work} | ${figure(a / b)} | | | ${figure(a)} / ${figure(b)} µs |`);
}
