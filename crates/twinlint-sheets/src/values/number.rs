//! Numbers as people write them.

use twinlint::words::narrow;

#[derive(Debug, PartialEq)]
pub enum Amount {
    /// As JSON spells it.
    One(String),
    /// The mark may be a decimal one, or group thousands.
    Two {
        decimal: String,
        grouped: String,
    },
    None,
}

pub fn amount(text: &str) -> Amount {
    let text: &str = &text.chars().map(narrow).collect::<String>();
    let (sign, digits) = text.strip_prefix(['-', '−']).map_or(("", text), |rest| ("-", rest));
    let digits = digits.strip_prefix('+').unwrap_or(digits);
    let [point, comma] = ['.', ','].map(|mark| Some([sign, &read(digits, mark)?].concat()));
    match (point, comma) {
        (Some(point), Some(comma)) if point != comma && digits.contains('.') => {
            Amount::Two { decimal: point, grouped: comma }
        }
        (Some(point), Some(comma)) if point != comma => {
            Amount::Two { decimal: comma, grouped: point }
        }
        (point, comma) => point.or(comma).map_or(Amount::None, Amount::One),
    }
}

fn read(text: &str, decimal_mark: char) -> Option<String> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouping = |c: char| matches!(c, '.' | ',' | ' ' | '\'' | '’' | '\u{A0}' | '\u{202F}');
    let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((text, ""));
    let groups: Vec<_> = whole.split(is_grouping).collect();
    let is_grouped_well = match groups[..] {
        [first, ref rest @ ..] if !rest.is_empty() => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && rest.iter().all(|group| group.len() == 3)
        }
        _ => true,
    };
    let whole = groups.concat();
    if !(is_grouped_well && is_digits(&whole) && is_digits(fraction))
        || whole.len() + fraction.len() == 0
    {
        return None;
    }
    let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
    let point = if fraction.is_empty() { "" } else { "." };
    Some(format!("{whole:0>1}{point}{fraction}"))
}

/// Such as `1,23457E+17`, which a spreadsheet writes for a long number.
pub fn is_scientific(text: &str) -> bool {
    text.split_once(['E', 'e']).is_some_and(|(digits, exponent)| {
        let exponent = exponent.strip_prefix('+').filter(|rest| rest.parse::<u8>().is_ok());
        exponent.is_some()
            && matches!(digits.as_bytes(), [b'1'..=b'9'] | [b'1'..=b'9', b'.' | b',', ..])
            && amount(digits) != Amount::None
    })
}

/// Such as `2,5E-05` or `1.2505E+03`, if it spells out every digit before the decimal mark.
pub fn exact_scientific(text: &str) -> Option<String> {
    let text = text.replace(',', ".");
    let (digits, exponent) = text.split_once(['E', 'e'])?;
    let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let number = text.parse().ok().filter(|number: &f64| number.is_normal())?;
    (exponent.parse::<isize>().ok()? <= decimals as isize).then(|| number.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_reading() {
        for (text, meant) in [
            ("2,5", "2.5"),
            ("2.50", "2.5"),
            ("0,500", "0.5"),
            (".5", "0.5"),
            ("007", "7"),
            ("1234.500", "1234.5"),
            ("1.500,25", "1500.25"),
            ("1,500.25", "1500.25"),
            ("1.500.000", "1500000"),
            ("1'500", "1500"),
            ("1\u{A0}500,5", "1500.5"),
            ("-3", "-3"),
            ("２．５", "2.5"),
        ] {
            assert_eq!(amount(text), Amount::One(meant.to_owned()), "{text}");
        }
    }

    #[test]
    fn two_readings_or_none() {
        for text in ["1.500", "1,500"] {
            assert_eq!(amount(text), Amount::Two { decimal: "1.5".into(), grouped: "1500".into() });
        }
        for text in ["", ".", "1.2.3", "2 kg", "1 5", "1,5,0", "NaN"] {
            assert_eq!(amount(text), Amount::None, "{text}");
        }
    }
}
