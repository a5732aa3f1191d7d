import { draft } from "../state/draft.js";

const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone").filter((name) => name !== "UTC")];

export function DateFields() {
  const { dateOrder, timeZone } = draft;
  // A link from another browser may name a zone that this one lists under another name.
  const zones =
    timeZone.value && !ZONES.includes(timeZone.value) ? [timeZone.value, ...ZONES] : ZONES;
  return (
    <>
      <label class="field">
        Order of day and month
        <select
          value={dateOrder.value}
          onChange={(event) => {
            dateOrder.value = event.currentTarget.value;
          }}
        >
          <option value="">Not known</option>
          <option value="dmy">Day first: 31/12/2022</option>
          <option value="mdy">Month first: 12/31/2022</option>
        </select>
      </label>
      <label class="field">
        Time zone
        <select
          value={timeZone.value}
          onChange={(event) => {
            timeZone.value = event.currentTarget.value;
          }}
        >
          <option value="">Not known</option>
          {zones.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
    </>
  );
}
