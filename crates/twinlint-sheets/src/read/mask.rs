//! Number formats that make a part number of a number: `000000`, `00-000` or `"SN"0000`.

pub struct Mask(Vec<Piece>);

#[derive(PartialEq)]
enum Piece {
    /// A digit, which is 0 if the number has none for it.
    Zero,
    /// A digit, if the number has one for it.
    Digit,
    Literal(char),
}

impl Mask {
    /// Nothing for a format of amounts or dates, and for one that shows the digits as they are.
    pub fn parse(code: &str) -> Option<Self> {
        const LONGEST_CODE: usize = 255;
        let (mut pieces, mut rest) = (Vec::new(), code.chars());
        while let Some(next) = rest.next().filter(|next| *next != ';') {
            match next {
                '0' => pieces.push(Piece::Zero),
                '#' => pieces.push(Piece::Digit),
                '"' => pieces.extend(rest.by_ref().take_while(|c| *c != '"').map(Piece::Literal)),
                '\\' => pieces.extend(rest.next().map(Piece::Literal)),
                '_' | '*' => drop(rest.next()),
                '[' => drop(rest.find(|c| *c == ']')),
                '-' | '/' | ' ' | '(' | ')' | '+' | ':' => pieces.push(Piece::Literal(next)),
                _ => return None,
            }
        }
        let has_digits = pieces.contains(&Piece::Zero) || pieces.contains(&Piece::Digit);
        (has_digits && (2..=LONGEST_CODE).contains(&pieces.len())).then_some(Self(pieces))
    }

    pub fn show(&self, number: f64) -> Option<String> {
        if !is_count(number) {
            return None;
        }
        let mut digits = number.to_string();
        let first = self.0.iter().position(|piece| !matches!(piece, Piece::Literal(_)))?;
        let mut backwards = Vec::new();
        for (position, piece) in self.0.iter().enumerate().rev() {
            match piece {
                Piece::Zero => backwards.push(digits.pop().unwrap_or('0')),
                Piece::Digit => backwards.extend(digits.pop()),
                Piece::Literal(character) => backwards.push(*character),
            }
            if position == first {
                backwards.extend(digits.chars().rev());
            }
        }
        Some(backwards.iter().rev().collect::<String>().trim().to_owned())
    }
}

fn is_count(number: f64) -> bool {
    number >= 0.0 && number.fract() == 0.0
}

/// For files that store what a cell shows: whether that is the work of a mask.
pub fn is_masked(number: f64, shown: &str) -> bool {
    let digits: String = shown.chars().filter(char::is_ascii_digit).collect();
    let is_grouping = |c: char| matches!(c, '.' | ',' | '\'' | '’' | '\u{A0}' | '\u{202F}');
    let is_amount = !digits.starts_with('0') && shown.contains(is_grouping);
    is_count(number) && digits.parse() == Ok(number) && !is_amount && number != 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn masks_show_what_a_spreadsheet_shows() {
        for (code, number, shown) in [
            ("000000", 123.0, Some("000123")),
            ("00", 1234.0, Some("1234")),
            (r"00\-000", 1234.0, Some("01-234")),
            (r#""SN-"0000;@"#, 12345.0, Some("SN-12345")),
            ("[$-407]0000_)", 7.0, Some("0007")),
            ("0000", 1.5, None),
            ("#,##0", 1234.0, None),
            ("0.00", 12.0, None),
            ("General", 12.0, None),
        ] {
            assert_eq!(Mask::parse(code).and_then(|mask| mask.show(number)).as_deref(), shown);
        }
    }
}
