//! The rules about the text itself. The reader makes their checks.

use crate::rules::prelude::*;

pub static RULES: &[&Rule] = &[
    &SYNTAX,
    &EMPTY,
    &CUT_OFF,
    &BINARY,
    &LIMIT,
    &ENCODING,
    &TRAILING_COMMA,
    &MISSING_COMMA,
    &COMMENT,
    &CURLY_QUOTES,
    &QUOTES,
    &SPACE,
    &FENCE,
    &LITERAL,
    &CONTROL,
    &REPEATED_KEY,
];

pub static SYNTAX: Rule = Rule {
    id: "json/syntax",
    level: Level::Error,
    summary: "The text is not JSON.",
    why: "Reading stops at the first place where the meaning is no longer certain.",
    reference: "RFC 8259",
    example: Example::Text(r#"{"catenaXId" "6f1c2a90"}"#),
    trigger: Trigger::Called,
};

pub static EMPTY: Rule = Rule {
    id: "json/empty",
    level: Level::Error,
    summary: "The input is empty.",
    why: "An empty file usually means that an export or a download failed.",
    reference: "RFC 8259",
    example: Example::Text(""),
    trigger: Trigger::Called,
};

pub static CUT_OFF: Rule = Rule {
    id: "json/cut-off",
    level: Level::Error,
    summary: "The text ends in the middle of a document.",
    why: "What is missing cannot be known, so nothing else is checked.",
    reference: "RFC 8259",
    example: Example::Text(r#"{"catenaXId": "urn:uuid:6f1c"#),
    trigger: Trigger::Called,
};

pub static BINARY: Rule = Rule {
    id: "json/binary",
    level: Level::Error,
    summary: "The input is not text, or is in an encoding that cannot be told for sure.",
    why: "Archives and spreadsheets must be unpacked or exported first.",
    reference: "RFC 8259 §8.1",
    example: Example::Text("%PDF-1.7"),
    trigger: Trigger::Called,
};

pub static LIMIT: Rule = Rule {
    id: "json/limit",
    level: Level::Error,
    summary: "The document is too large or too deep, or a number is out of range.",
    why: "The limits keep time and memory bounded for any input.",
    reference: "RFC 8259 §9",
    example: Example::Text(r#"{"value": 1e999}"#),
    trigger: Trigger::Called,
};

pub static ENCODING: Rule = Rule {
    id: "json/encoding",
    level: Level::Warning,
    summary: "The bytes are not UTF-8, and were read as Windows-1252.",
    why: "Partners read JSON as UTF-8, and would refuse or garble letters such as ü. Only input that is given as \
        bytes can have this fault.",
    reference: "RFC 8259 §8.1",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static TRAILING_COMMA: Rule = Rule {
    id: "json/trailing-comma",
    level: Level::Error,
    summary: "A comma comes before a closing bracket.",
    why: "JSON has commas only between entries. Some of the standards' own examples have this slip.",
    reference: "RFC 8259 §4",
    example: Example::replace("SerialPart", r#""PMP-0042""#, r#""PMP-0042","#),
    trigger: Trigger::Called,
};

pub static MISSING_COMMA: Rule = Rule {
    id: "json/missing-comma",
    level: Level::Error,
    summary: "Two entries on different lines have no comma between them.",
    why: "This is what adding a line by hand often leaves.",
    reference: "RFC 8259 §4",
    example: Example::replace("SerialPart", r#""DEU","#, r#""DEU""#),
    trigger: Trigger::Called,
};

pub static COMMENT: Rule = Rule {
    id: "json/comment",
    level: Level::Error,
    summary: "The text has a comment.",
    why: "JSON has no comments, though some editors accept them.",
    reference: "RFC 8259 §2",
    example: Example::replace("SerialPart", r#""DEU","#, r#""DEU", // Germany"#),
    trigger: Trigger::Called,
};

pub static CURLY_QUOTES: Rule = Rule {
    id: "json/curly-quotes",
    level: Level::Error,
    summary: "A string is in typographic quotes.",
    why: "Word processors, mail programs and PDF files replace straight quotes with curly ones.",
    reference: "RFC 8259 §7",
    example: Example::replace("SerialPart", r#""DEU""#, "“DEU”"),
    trigger: Trigger::Called,
};

pub static QUOTES: Rule = Rule {
    id: "json/quotes",
    level: Level::Error,
    summary: "A string is in single quotes, or a key has none.",
    why: "JavaScript and Python print objects this way, but JSON needs double quotes.",
    reference: "RFC 8259 §7",
    example: Example::replace("SerialPart", r#""DEU""#, "'DEU'"),
    trigger: Trigger::Called,
};

pub static SPACE: Rule = Rule {
    id: "json/no-break-space",
    level: Level::Error,
    summary: "A no-break space or another invisible character stands between values.",
    why: "Text copied from a web page or a PDF file has them, and they look like ordinary spaces.",
    reference: "RFC 8259 §2",
    example: Example::replace("SerialPart", " \"DEU", "\u{A0}\"DEU"),
    trigger: Trigger::Called,
};

pub static FENCE: Rule = Rule {
    id: "json/markdown-fence",
    level: Level::Error,
    summary: "The document is inside a Markdown code fence.",
    why: "The backticks come along when JSON is copied from a chat or a README.",
    reference: "RFC 8259 §2",
    example: Example::replace("SerialPart", "{", "```json\n{"),
    trigger: Trigger::Called,
};

pub static LITERAL: Rule = Rule {
    id: "json/literal",
    level: Level::Error,
    summary: "true, false or null is spelled as in another language.",
    why: "Python prints True, False and None.",
    reference: "RFC 8259 §3",
    example: Example::replace("SingleLevelBomAsBuilt", "false", "False"),
    trigger: Trigger::Called,
};

pub static CONTROL: Rule = Rule {
    id: "json/control-character",
    level: Level::Error,
    summary: "A string has a raw tab or another control character.",
    why: "Inside a string these must be escaped.",
    reference: "RFC 8259 §7",
    example: Example::replace("SerialPart", "Coolant pump", "Coolant\tpump"),
    trigger: Trigger::Called,
};

pub static REPEATED_KEY: Rule = Rule {
    id: "json/repeated-key",
    level: Level::Warning,
    summary: "An object has the same key twice.",
    why: "Most parsers keep the last value, some the first, and some refuse the document. twinlint checks the \
        last.",
    reference: "RFC 8259 §4",
    example: Example::replace("SerialPart", r#""country""#, r#""country": "FRA", "country""#),
    trigger: Trigger::Called,
};
