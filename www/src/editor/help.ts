import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete";
import { ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { EditorView, Tooltip } from "@codemirror/view";
import type { SyntaxNode } from "@lezer/common";
import { expectation, helpSchema, type Property, propertiesOf, type Schema } from "./schema.js";

const LOOK_BACK = 300;

/** The editor parses in idle time, which a busy machine may not have had yet. */
const PARSE_MS = 200;

function nodeAt(state: EditorState, at: number, side?: -1 | 1): SyntaxNode {
  const upTo = Math.min(at + LOOK_BACK, state.doc.length);
  return (ensureSyntaxTree(state, upTo, PARSE_MS) ?? syntaxTree(state)).resolveInner(at, side);
}

function nameOf(state: EditorState, property: SyntaxNode | null): string | undefined {
  const name = property?.name === "Property" ? property.getChild("PropertyName") : null;
  return name ? state.sliceDoc(name.from + 1, name.to - 1) : undefined;
}

/** The left operand of a constraint, unless it is what is being typed. */
function operandOf(state: EditorState, object: SyntaxNode, at: number): string | undefined {
  const left = object.getChildren("Property").find((node) => nameOf(state, node) === "leftOperand");
  const text = left?.getChild("String");
  return text && (at < text.from || at > text.to)
    ? state.sliceDoc(text.from + 1, text.to - 1)
    : undefined;
}

/**
 * The innermost object or list at a position, the properties that the model has there, and the
 * property whose value that container is.
 */
function surroundings(
  state: EditorState,
  at: number,
): { container?: SyntaxNode; properties: Property[]; holder?: Property } {
  const containers: SyntaxNode[] = [];
  for (let node: SyntaxNode | null = nodeAt(state, at); node; node = node.parent) {
    if (node.name === "Object" || node.name === "Array") {
      containers.unshift(node);
    }
  }
  const root = helpSchema.value;
  let properties = propertiesOf(root, root);
  let holder: Property | undefined;
  for (const [depth, node] of containers.entries()) {
    const key = nameOf(state, node.parent);
    if (key !== undefined) {
      const object = node.name === "Object" ? node : (containers[depth + 1] ?? node);
      holder = properties.find(({ name }) => name === key);
      properties = propertiesOf(holder?.schema ?? {}, root, operandOf(state, object, at));
    }
  }
  return { container: containers.at(-1), properties, holder };
}

/** The name of the property whose value starts here. */
function keyBefore(state: EditorState, at: number): string | undefined {
  return /"([^"]*)"\s*:\s*$/.exec(state.sliceDoc(Math.max(0, at - LOOK_BACK), at))?.[1];
}

export function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const before = state.sliceDoc(Math.max(0, pos - LOOK_BACK), pos);
  const typed = /[[{,:]\s*("[\w :@.-]*|\w*)$/.exec(before)?.[1];
  // Within a text, the last colon may be a part of it, as in unit:piece.
  const word = /[[{,:]\s*("[\w :@.-]*)$/.exec(before)?.[1] ?? typed;
  if (word === undefined || (word === "" && !context.explicit)) {
    return null;
  }
  const from = pos - word.length;
  const { container, properties, holder } = surroundings(state, from);
  const key = keyBefore(state, from);
  const present = container
    ?.getChildren("Property")
    .filter((node) => node.from !== from)
    .map((node) => nameOf(state, node));
  const options =
    key !== undefined
      ? values(properties.find(({ name }) => name === key)?.schema)
      : container?.name === "Object"
        ? properties.filter(({ name }) => !present?.includes(name)).map(asKey)
        : values(holder?.schema.items);
  const rest = word.startsWith('"')
    ? /^[^"\n]*"(\s*:)?/.exec(state.sliceDoc(pos, pos + LOOK_BACK))
    : null;
  const matches = options.filter(({ label }) =>
    label.toLowerCase().includes(word.replace('"', "").toLowerCase()),
  );
  // A name that has its value already is only respelt.
  const respelt = rest?.[1]
    ? matches.map((option) => ({ ...option, apply: `"${option.label}":` }))
    : matches;
  return { from, to: pos + (rest?.[0].length ?? 0), options: respelt, filter: false };
}

function asKey({ name, schema, isRequired }: Property): Completion {
  const field = "#{}";
  const blank: Record<string, string> = {
    string: `"${field}"`,
    array: `[${field}]`,
    object: `{${field}}`,
  };
  const detail = isRequired ? "required" : undefined;
  return snippetCompletion(
    `"${name}": ${blank[schema.type ?? schema["x-type"] ?? "object"] ?? field}`,
    {
      label: name,
      detail,
      info: schema.description,
    },
  );
}

function values(schema: Schema | undefined): Completion[] {
  if (schema?.type === "boolean") {
    return [{ label: "false" }, { label: "true" }];
  }
  if (schema?.items) {
    return values(schema.items).map(({ label, apply }) => ({ label, apply: `[${apply}]` }));
  }
  const choices = schema?.enum ?? schema?.examples ?? [];
  return choices.map((label) => ({ label, apply: JSON.stringify(label) }));
}

export function describe({ state }: EditorView, at: number, side: -1 | 1): Tooltip | null {
  const node = nodeAt(state, at, side);
  const key = nameOf(state, node.parent);
  const property = surroundings(state, node.parent?.from ?? 0).properties.find(
    ({ name }) => name === key,
  );
  if (!property || node.firstChild) {
    return null;
  }
  const dom = Object.assign(document.createElement("div"), { className: "hover" });
  const title = Object.assign(document.createElement("strong"), { textContent: property.name });
  const wanted = Object.assign(document.createElement("p"), {
    textContent: `${property.isRequired ? "Required" : "Optional"}: ${expectation(property.schema)}`,
  });
  dom.append(title, ` ${property.schema.description ?? ""}`, wanted);
  return { pos: node.from, end: node.to, above: true, create: () => ({ dom }) };
}
