import type { Signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import type { SheetColumn, SheetProblem, SheetSummary } from "twinlint/sheets";
import { count } from "../../components/controls.js";
import { SEVERITIES } from "../../components/verdict.js";
import type { ImportedSheets } from "../../engine/sheets.js";
import { columns } from "../../state/options.js";

interface Props {
  result: ImportedSheets;
  chosen: Signal<SheetProblem | undefined>;
}

function worst(problems: SheetProblem[]): string {
  return SEVERITIES.find((level) => problems.some(({ severity }) => severity === level)) ?? "";
}

/** One sheet at a time: at first, the first with a problem. */
export function Tables({ result: { sheets, problems, fields }, chosen }: Props) {
  const [position, show] = useState(
    () =>
      problems[0]?.sheet ??
      Math.max(
        0,
        sheets.findIndex(({ model }) => model),
      ),
  );
  useEffect(() => show((before) => chosen.value?.sheet ?? before), [chosen.value]);
  const of = (at: number) => problems.filter(({ sheet }) => sheet === at);
  const sheet = sheets[position];
  return (
    <>
      <div class="toolbar">
        {sheets.map(({ file, name }, at) => (
          <button key={at} type="button" aria-pressed={at === position} onClick={() => show(at)}>
            {name || file}{" "}
            {of(at).length > 0 && <span class={`badge ${worst(of(at))}`}>{of(at).length}</span>}
          </button>
        ))}
        {sheet && (
          <p class="last">
            {sheet.model ?? "Not read"} ·{" "}
            {sheet.rows.length < sheet.rowCount && `${sheet.rows.length} of `}
            {count(sheet.rowCount, "row")}
          </p>
        )}
      </div>
      {sheet && (
        <Table
          sheet={sheet}
          problems={of(position)}
          fields={fields}
          chosen={chosen.value?.sheet === position ? chosen.value : undefined}
        />
      )}
    </>
  );
}

interface TableProps {
  sheet: SheetSummary;
  problems: SheetProblem[];
  fields: string[];
  chosen?: SheetProblem;
}

function Table({ sheet, problems, fields, chosen }: TableProps) {
  const frame = useRef<HTMLElement>(null);
  useEffect(() => {
    frame.current?.querySelector(".chosen")?.scrollIntoView({ block: "center", inline: "center" });
  }, [chosen]);
  const byCell = Map.groupBy(problems, ({ row, column }) => `${row} ${column}`);
  const marks = (row: number, column = 0) => {
    const own = byCell.get(`${row} ${column}`) ?? [];
    const isChosen = chosen?.row === row && chosen.column === column;
    return {
      class: `${worst(own)} ${isChosen ? "chosen" : ""}`,
      title: own.map(({ message }) => message).join("\n") || undefined,
    };
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section class="cells" ref={frame} tabIndex={0} aria-label={sheet.name || sheet.file}>
      <table>
        <thead>
          <tr>
            <th>{sheet.headerRow}</th>
            {sheet.columns.map((column) => (
              <th key={column.column} {...marks(sheet.headerRow, column.column)}>
                <small>{column.letter}</small> {column.header}
                <FieldChoice column={column} fields={fields} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sheet.rows.map(({ row, cells }) => (
            <tr key={row}>
              <th>{row}</th>
              {cells.map((cell, at) => (
                <td key={at} {...marks(row, sheet.columns[at]?.column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** No field has this name. */
const UNDECIDED = "?";

function FieldChoice({
  column: { header, field },
  fields,
}: {
  column: SheetColumn;
  fields: string[];
}) {
  const choice = Object.hasOwn(columns.value, header) ? columns.value[header] : undefined;
  if (field && choice === undefined) {
    return field === header ? null : <code>{field}</code>;
  }
  const choose = (value: string): void => {
    const { [header]: _, ...others } = columns.value;
    columns.value = value === UNDECIDED ? others : { ...others, [header]: value };
  };
  return (
    <select
      aria-label={`Field of ${header}`}
      value={choice ?? UNDECIDED}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      <option value={UNDECIDED}>Choose a field…</option>
      <option value="">Leave it out</option>
      {fields.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
