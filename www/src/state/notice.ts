import { signal } from "@preact/signals";

export interface Notice {
  tone: "info" | "error";
  text: string;
  /** A share link, to be copied. */
  link?: string;
  /** For a file that is not Unicode: opens it again, in the encoding that the user picks. */
  reopen?(encoding: string): void;
}

export const notice = signal<Notice>();

export function notify(tone: Notice["tone"], text: string, link?: string): void {
  notice.value = { tone, text, link };
}

export function notifyError(error: unknown): void {
  notify("error", (error as Error).message);
}
