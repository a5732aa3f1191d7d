import type { Signal } from "@preact/signals";
import type { ProvisionMissing } from "twinlint";
import { sentence } from "../../components/controls.js";
import { MoreOptions, Option, optionFor, useEverAsked } from "../../components/option.js";
import { usePaged } from "../../components/paged.js";
import { options, partners, values } from "../../state/options.js";
import { ADDRESSES, PROVISION_OPTIONS } from "../../state/provision.js";

/** A field for each option that is asked for, with the reason below it. */
export function Form({ missing }: { missing: ProvisionMissing[] }) {
  const of = (name: string) => missing.filter(({ option }) => optionFor(option) === name);
  const choices = (name: string) => of(name).flatMap((entry) => entry.choices);
  const asked = useEverAsked([
    ...ADDRESSES,
    ...PROVISION_OPTIONS.filter((name) => of(name).length > 0),
  ]);
  const linked = useEverAsked([...Object.keys(partners.value), ...choices("businessPartner")]);
  const paths = useEverAsked([...Object.keys(values.value), ...choices("values")]);
  const answerable = [...asked, "values"].flatMap(of);
  const faults = missing.filter((entry) => !answerable.includes(entry));
  return (
    <>
      {asked.map((name) => (
        <div key={name} class="question">
          <Option name={name} />
          <Reasons missing={of(name)} />
          {name === "manufacturerId" && <Manufacturers found={choices(name)} />}
          {name === "businessPartner" && linked.length > 1 && (
            <details>
              <summary>Or a partner for each linked part</summary>
              <KeyedFields keys={linked} typed={partners} />
            </details>
          )}
        </div>
      ))}
      {(paths.length > 0 || of("values").length > 0) && (
        <div class="question">
          <h3>Values, for every document that lacks them</h3>
          <Reasons missing={of("values")} />
          <KeyedFields keys={paths} typed={values} />
        </div>
      )}
      {faults.length > 0 && (
        <div class="question">
          <h3>To correct in your files</h3>
          <Reasons missing={faults} />
        </div>
      )}
      <MoreOptions names={PROVISION_OPTIONS.filter((name) => !asked.includes(name))} />
    </>
  );
}

function Reasons({ missing }: { missing: ProvisionMissing[] }) {
  return missing.map(({ message, example }) => (
    <p key={message} class="reason">
      <strong>{sentence(message)}</strong>
      {example && (
        <span class="aside">
          For example <code>{`${example.source} ${example.path}`.trim()}</code>: {example.message}
        </span>
      )}
    </p>
  ));
}

function Manufacturers({ found }: { found: string[] }) {
  const [shown, more] = usePaged(useEverAsked(found), 20);
  return (
    <div class="row">
      {shown.map((bpnl) => (
        <button
          key={bpnl}
          type="button"
          aria-pressed={options.manufacturerId.value === bpnl}
          onClick={() => {
            options.manufacturerId.value = bpnl;
          }}
        >
          {bpnl}
        </button>
      ))}
      {more}
    </div>
  );
}

function KeyedFields({ keys, typed }: { keys: string[]; typed: Signal<Record<string, string>> }) {
  const [shown, more] = usePaged(keys, 20);
  const enter = (key: string, text: string): void => {
    const blank = Object.fromEntries(keys.map((other) => [other, ""]));
    typed.value = { ...blank, ...typed.value, [key]: text };
  };
  return (
    <>
      {shown.map((key) => (
        <label key={key} class="field">
          <code>{key}</code>
          <input
            value={typed.value[key] ?? ""}
            spellcheck={false}
            autocomplete="off"
            onInput={(event) => enter(key, event.currentTarget.value)}
          />
        </label>
      ))}
      {more}
    </>
  );
}
