export const Exit = { good: 0, badData: 1, usage: 2 } as const;

let status: number = Exit.good;

/** A run goes on after a fault, and ends with the worst status that it met. */
export function raiseStatus(to: number): void {
  status = Math.max(status, to);
}

export function exitStatus(): number {
  return status;
}
