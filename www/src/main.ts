import { init, validate } from "twinlint";

const input = document.querySelector("textarea");
const status = document.querySelector("pre");
input?.addEventListener("input", async () => {
  await init();
  const { valid, diagnostics } = validate(input.value);
  const lines = diagnostics.map(({ path, message }) => `${path}: ${message}`);
  status?.replaceChildren([valid ? "Valid" : "Invalid", ...lines].join("\n"));
});
