import type { Format } from "./format.js";
import { json } from "./json.js";
import { text } from "./text.js";

export const FORMATS: Record<string, () => Format> = { text, json };
