import { signal } from "@preact/signals";

/** As much of JSON Schema as `jsonSchema` gives. */
export interface Schema {
  $ref?: string;
  type?: string;
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  enum?: string[];
  examples?: string[];
  definitions?: Record<string, Schema>;
  /** The usual type, where JSON-LD allows others too. */
  "x-type"?: string;
  /** What a text must look like, in words. */
  "x-expected"?: string;
}

/** Of the model that the editor's text was last seen to have. */
export const helpSchema = signal<Schema>({});

export interface Property {
  name: string;
  schema: Schema;
  isRequired: boolean;
}

function target(reference: string | undefined, root: Schema): Schema | undefined {
  return reference === "#" ? root : root.definitions?.[reference?.split("/").at(-1) ?? ""];
}

/**
 * Of an object, of the items of a list, or of any of several objects. Of those, the one for a
 * constraint's left operand comes first.
 */
export function propertiesOf(schema: Schema, root: Schema, operand?: string): Property[] {
  const inner = schema.items ?? target(schema.$ref, root);
  if (inner) {
    return propertiesOf(inner, root, operand);
  }
  const isChosen = (option: Schema): boolean =>
    operand !== undefined && option.properties?.leftOperand?.enum?.[0] === operand;
  const options = schema.anyOf ? [...schema.anyOf.filter(isChosen), ...schema.anyOf] : [schema];
  const all = options.flatMap((option) =>
    option.anyOf || option.$ref
      ? propertiesOf(option, root)
      : Object.entries(option.properties ?? {}).map(([name, own]) => ({
          name,
          schema: own,
          isRequired: option.required?.includes(name) ?? false,
        })),
  );
  return all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
}

export function expectation(schema: Schema): string {
  const words: Record<string, string> = {
    array: "a list",
    number: "a number",
    boolean: "true or false",
    string: "text",
  };
  return schema["x-expected"] ?? words[schema.type ?? schema["x-type"] ?? ""] ?? "an object";
}
