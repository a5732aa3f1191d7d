//! Windows-1252, and how to tell text that is in another code page.

/// Letters that German and the Nordic languages put side by side, and those that are words.
const COMMON_LETTERS: &str = "äöüÄÖÜßåæøÅÆØàéè";
const COMMON_SIGNS: &str = "€…–—„“”‘’«»•·\u{A0}°±²³µ®©™×§¼½¾";
/// Hardly seen in Western text. Shift-JIS starts its kana with the first two, and Big5 and EUC-KR
/// their commonest characters with the others.
const RARE_SIGNS: &str = "‚ƒ†‡ˆ˜¤¥¦¨¬¯¶¸";

/// Windows-1252 is Latin-1 but for these 32 bytes.
pub(super) fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    FROM_0X80.chars().nth(usize::from(byte).wrapping_sub(0x80)).unwrap_or(char::from(byte))
}

/// A word that shows the bytes to be in another code page, as Windows-1252 would garble it.
pub(super) fn foreign_word(bytes: &[u8]) -> Option<String> {
    // The second byte of a Shift-JIS, GBK or Big5 character may be any of @ to ~.
    let is_in_word = |byte: &u8| *byte >= b'@';
    // A text that is cut off within a character is a fault of its own.
    let whole_words = &bytes[..bytes.iter().rposition(|byte| !is_in_word(byte))?];
    let words = whole_words.split(|byte| !is_in_word(byte));
    let (mut first_odd, mut odd_lead) = (None, 0_isize);
    for word in words.filter(|word| std::str::from_utf8(word).is_err()) {
        let word: Vec<char> = word.iter().take(64).copied().map(windows_1252).collect();
        if is_impossible(&word) {
            return Some(String::from_iter(word));
        }
        if is_odd(&word) {
            odd_lead += 1;
            first_odd.get_or_insert(word);
        } else {
            odd_lead -= 1;
        }
    }
    first_odd.filter(|_| odd_lead > 0).map(String::from_iter)
}

/// The stretches of a word that are not ASCII, and hold more than Western text often has in a row.
fn uncommon_runs(word: &[char]) -> impl Iterator<Item = &[char]> {
    let is_common = |each: &char| COMMON_LETTERS.contains(*each) || COMMON_SIGNS.contains(*each);
    word.split(char::is_ascii).filter(move |run| !run.iter().all(is_common))
}

/// One such word settles it: a byte that Windows-1252 leaves unused, or a long mix of letters and signs.
fn is_impossible(word: &[char]) -> bool {
    let signs = |run: &[char]| run.iter().filter(|each| ('¡'..='¿').contains(each)).count();
    word.iter().any(|each| ('\u{80}'..='\u{9F}').contains(each))
        || uncommon_runs(word).any(|run| run.len() >= 6 && signs(run) >= 2)
}

/// Western words have an accent here and there among plain letters. Those of other scripts do not.
fn is_odd(word: &[char]) -> bool {
    let high = word.iter().filter(|each| !each.is_ascii()).count();
    let letters = word.iter().filter(|each| each.is_ascii_alphabetic()).count();
    let longest_run = uncommon_runs(word).map(<[char]>::len).max().unwrap_or(0);
    let looks_like_two_bytes = |at: usize| match word[at..] {
        [first, ..] if first.is_ascii() => false,
        [_, '\\', next, ..] => !"\\bfnrtu".contains(next),
        // Western text has no reason to put a quotation right behind these.
        [first, '\\'] => "ƒ‰Š‹ŒŽ•–—˜™š›œžŸ".contains(first),
        [first, next, ..] => RARE_SIGNS.contains(first) || "@[]^`{}~".contains(next),
        _ => false,
    };
    (longest_run >= 2 && letters == 0)
        || (longest_run >= 3 && high > letters)
        || (0..word.len()).any(looks_like_two_bytes)
}
