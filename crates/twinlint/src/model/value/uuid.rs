//! Catena-X IDs, which are UUIDs with or without a URN prefix.

pub const URN: &str = "urn:uuid:";

/// The ID without its prefix.
pub fn bare(id: &str) -> &str {
    id.strip_prefix(URN).unwrap_or(id)
}

/// Whether this is a UUID with its four hyphens and no prefix.
pub fn is_uuid(text: &str) -> bool {
    text.len() == 36 && ::uuid::Uuid::try_parse(text).is_ok()
}

/// Whether two IDs name the same part. Prefix and letter case do not count (RFC 9562 §4).
pub fn same(a: &str, b: &str) -> bool {
    bare(a).eq_ignore_ascii_case(bare(b))
}

/// One spelling for all IDs that are the [`same`].
pub fn key(id: &str) -> String {
    bare(id).to_ascii_lowercase()
}

/// Whether a well-formed ID has the version and variant of a random UUID.
pub fn is_version_4(id: &str) -> bool {
    let digits = bare(id).as_bytes();
    digits.get(14) == Some(&b'4')
        && matches!(digits.get(19), Some(b'8' | b'9' | b'a' | b'b' | b'A' | b'B'))
}

/// The standard spelling of a UUID that has braces, no hyphens or a mangled prefix.
pub(super) fn respell(text: &str) -> Option<String> {
    let has_prefix = |prefix: &str| {
        text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
    };
    let prefix =
        [URN, "uuid:", "urn:"].into_iter().find(|prefix| has_prefix(prefix)).unwrap_or_default();
    let digits = &text[prefix.len()..];
    let parsed = ::uuid::Uuid::try_parse(digits).ok()?;
    let standard =
        if is_uuid(digits) { digits.to_owned() } else { parsed.hyphenated().to_string() };
    Some(if prefix.is_empty() { standard } else { [URN, &standard].concat() })
}
