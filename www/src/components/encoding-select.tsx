const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  "euc-jp": "Japanese",
  "euc-kr": "Korean",
};

/** The encoding of files that are not Unicode. An empty value leaves it to twinlint. */
export function EncodingSelect({
  value = "",
  onChange,
}: {
  value?: string;
  onChange(encoding: string): void;
}) {
  return (
    <select
      aria-label="Encoding"
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      <option value="">Choose the encoding…</option>
      {Object.entries(ENCODINGS).map(([label, script]) => (
        <option key={label} value={label}>
          {script} ({label})
        </option>
      ))}
    </select>
  );
}
