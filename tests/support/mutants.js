function pathsOf(value, path = []) {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  return keys.flatMap((key) => [[...path, key], ...pathsOf(value[key], [...path, key])]);
}

/** The document with each of its values in turn replaced, or an even spread of about `most` such. */
export function mutants(original, replacements, most = Number.POSITIVE_INFINITY) {
  const paths = pathsOf(original);
  const step = Math.max(1, Math.ceil((paths.length * replacements.length) / most));
  return paths
    .filter((_, at) => at % step === 0)
    .flatMap((path) =>
      replacements.map((replacement) => {
        const copy = structuredClone(original);
        path.slice(0, -1).reduce((value, key) => value[key], copy)[path.at(-1)] = replacement;
        return JSON.parse(JSON.stringify(copy));
      }),
    );
}
