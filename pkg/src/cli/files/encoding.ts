import { Decoder } from "../../decoder.js";

let label: string | undefined;

/** Sets the encoding of every file that the run reads. Throws for an unknown one. */
export function useEncoding(chosen: string | undefined): void {
  label = chosen;
  newDecoder();
}

/** For a reader that decodes by itself. */
export function encodingInUse(): string | undefined {
  return label;
}

export function newDecoder(): Decoder | undefined {
  return label === undefined ? undefined : new Decoder(label);
}
