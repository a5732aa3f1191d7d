import { changed } from "./documents.js";

/** A name, its encoding, and its bytes in that encoding. */
export const NAMES = [
  ["Насос", "windows-1251", "cde0f1eef1"],
  ["Αντλία", "windows-1253", "c1edf4ebdfe1"],
  ["冷却液泵", "gbk", "c0e4c8b4d2bab1c3"],
  ["ソケット", "shift_jis", "835c835083628367"],
  ["펌프", "euc-kr", "c6dfc7c1"],
  ["馬達", "big5", "b0a8b946"],
];

export const named = (name, model = "SerialPart") =>
  changed(model, (part) => {
    part.partTypeInformation.nameAtManufacturer = name;
  });

/** ASCII text with these bytes in place of each `NAME`. */
export const withBytes = (text, hex) =>
  Buffer.from(text.replaceAll("NAME", Buffer.from(hex, "hex").toString("latin1")), "latin1");

export const partWithBytes = (hex, model) => withBytes(JSON.stringify(named("NAME", model)), hex);
