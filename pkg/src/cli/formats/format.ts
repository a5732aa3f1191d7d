import type { Report } from "twinlint";
import type { Piece } from "../files/pieces.js";

/** Writes reports as they come, so that no run has to hold them all. */
export interface Format {
  /** The positions in the reports are relative to the piece. */
  add(piece: Piece, reports: Report[]): void;
  end?(): void;
}
