import type { Signal } from "@preact/signals";
import { Choice } from "./controls.js";

const ORDERS = { "": "Not known", dmy: "Day first: 31/12/2022", mdy: "Month first: 12/31/2022" };
const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];

export function DateOrderField({ value }: { value: Signal<string> }) {
  return <Choice label="Order of day and month" value={value} choices={ORDERS} />;
}

export function TimeZoneField({ value }: { value: Signal<string> }) {
  // A link from another browser may name a zone that this one lists under another name.
  const names = ["", ...ZONES, value.value].map((name) => [name, name || "Not known"]);
  return <Choice label="Time zone" value={value} choices={Object.fromEntries(names)} />;
}
