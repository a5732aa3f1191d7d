//! From the bytes of a text file to its text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::unknown_format;
use crate::budget::Refusal;

const SAMPLE_BYTES: usize = 256 << 10;

/// Also gives the name of an encoding that was guessed. A byte that does not fit becomes U+FFFD,
/// which its cell then reports.
pub fn decode<'a>(
    bytes: &'a [u8],
    given: Option<&'static Encoding>,
) -> Result<(Cow<'a, str>, Option<&'static str>), Refusal> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let known = marked.or(given).or_else(|| utf_16(bytes)).or_else(|| utf_8(bytes));
    let encoding = known.unwrap_or_else(|| guess(bytes));
    let text = encoding.decode_with_bom_removal(bytes).0;
    let start = text.trim_start();
    if text.contains('\0') || start.starts_with("%PDF") {
        return Err(unknown_format("neither text nor a workbook"));
    }
    if start.starts_with("<?xml") || start.starts_with("<!") || start.starts_with("<html") {
        return Err(Refusal {
            message: "this is XML or HTML".to_owned(),
            help: "open it in a spreadsheet program, and save it as .xlsx",
        });
    }
    let is_json = start.strip_prefix(['{', '[']).map(str::trim_start);
    if is_json.is_some_and(|rest| rest.starts_with(['"', '{'])) {
        return Err(Refusal {
            message: "this is JSON, not a sheet".to_owned(),
            help: "give it as `with` to link to its parts, or to `validate` to check it",
        });
    }
    Ok((text, known.is_none().then(|| encoding.name())))
}

/// Headers and separators are ASCII, whose every other byte is zero in UTF-16.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(1024);
    let zeros = |at: usize| units().filter(|unit| unit[at] == 0 && unit[1 - at] != 0).count();
    let is_often = |at| zeros(at) * 2 > units().count();
    is_often(1).then_some(UTF_16LE).or(is_often(0).then_some(UTF_16BE))
}

/// A stray byte among good characters does not make it another encoding.
fn utf_8(bytes: &[u8]) -> Option<&'static Encoding> {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|byte| *byte >= 0xC0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    (good >= bad).then_some(UTF_8)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut left = SAMPLE_BYTES;
    for line in bytes.split_inclusive(|byte| *byte == b'\n').filter(|line| !line.is_ascii()) {
        let sample = &line[..line.len().min(left)];
        detector.feed(sample, false);
        left -= sample.len();
    }
    detector.guess(None, Utf8Detection::Deny)
}
