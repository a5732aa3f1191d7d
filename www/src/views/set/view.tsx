import type { ComponentType } from "preact";
import { OpenButton } from "../../components/open-button.js";
import { files, hasSheets, inputs, type Tab, tab } from "../../state/set.js";
import { addToSet, closeSet } from "../../state/set-files.js";
import { ProvisionTab } from "../provision/view.js";
import { SheetsTab } from "../sheets/view.js";
import { AuditTab } from "./audit.js";
import { Clauses } from "./clauses.js";
import { Documents } from "./documents.js";
import { Graph } from "./graph.js";
import { Invitation } from "./invitation.js";

const TABS: Record<Tab, { label: string; Component: ComponentType }> = {
  sheets: { label: "Sheets", Component: SheetsTab },
  graph: { label: "Graph", Component: () => <AuditTab label="Graph" Content={Graph} /> },
  clauses: { label: "Clauses", Component: () => <AuditTab label="Clauses" Content={Clauses} /> },
  documents: {
    label: "Documents",
    Component: () => <AuditTab label="Documents" Content={Documents} />,
  },
  provision: { label: "Provision", Component: ProvisionTab },
};

export function SetView() {
  if (files.value.length === 0) {
    return <Invitation />;
  }
  const isWaiting = inputs.value.length === 0;
  const { Component } = TABS[tab.value];
  const names = (Object.keys(TABS) as Tab[]).filter((name) => name !== "sheets" || hasSheets.value);
  return (
    <>
      <div class="toolbar tabs">
        <nav aria-label="Sides of the set" class="row">
          {names.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={tab.value === name}
              disabled={isWaiting && name !== "sheets"}
              onClick={() => {
                tab.value = name;
              }}
            >
              {TABS[name].label}
            </button>
          ))}
        </nav>
        <div class="row">
          <OpenButton label="Add files…" onFiles={addToSet} />
          <button type="button" class="quiet" onClick={closeSet}>
            Close set
          </button>
        </div>
      </div>
      <Component />
    </>
  );
}
