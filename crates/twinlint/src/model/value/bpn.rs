//! Business partner numbers: BPNL for a legal entity, BPNS for a site.

use crate::error::{Error, ErrorCode};
use crate::words::quote;

fn has_form(text: &str, prefix: &[u8; 4]) -> bool {
    let bytes = text.as_bytes();
    bytes.len() == 16
        && bytes.first_chunk() == Some(prefix)
        && bytes[4..].iter().all(u8::is_ascii_alphanumeric)
}

pub fn is_bpnl(text: &str) -> bool {
    has_form(text, b"BPNL")
}

pub fn is_bpns(text: &str) -> bool {
    has_form(text, b"BPNS")
}

/// ISO/IEC 7064 MOD 1271-36, over the whole BPN or, if issued before mid-2024, without its prefix.
pub fn has_right_check_characters(bpn: &str) -> bool {
    let remainder = |text: &str| {
        text.chars().try_fold(0, |sum, digit| Some((sum * 36 + digit.to_digit(36)?) % 1271))
    };
    remainder(bpn) == Some(1) || bpn.get(4..).and_then(remainder) == Some(1)
}

/// Why a text is not a BPN with this prefix, as the end of a sentence that starts with the text.
pub fn complaint(text: &str, prefix: &str) -> String {
    let length = text.chars().count();
    let kind = match text.get(..4) {
        Some("BPNL") => "a legal entity",
        Some("BPNS") => "a site",
        Some("BPNA") => "an address",
        _ => return format!("is not a {prefix}"),
    };
    if !text.starts_with(prefix) {
        format!("is the number of {kind}, not a {prefix}")
    } else if length != 16 {
        format!("has {length} characters, and a {prefix} has 16")
    } else {
        format!("has characters that a {prefix} cannot have here")
    }
}

/// The value of an option that must be a BPNL.
pub fn bpnl<'a>(option: &str, number: &'a str) -> Result<&'a str, Error> {
    if is_bpnl(number) {
        return Ok(number);
    }
    Err(Error::new(
        ErrorCode::InvalidOption,
        format!("{option} {} {}", quote(number), complaint(number, "BPNL")),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn check_characters_of_both_generations() {
        for right in ["BPNL000000000065", "BPNS0000000000WN", "BPNL00000003AYRE"] {
            assert!(has_right_check_characters(right), "{right}");
        }
        for wrong in ["BPNL000000000056", "BPNL00000003AYRF", "BPNL00000030AYRE"] {
            assert!(!has_right_check_characters(wrong), "{wrong}");
        }
    }
}
