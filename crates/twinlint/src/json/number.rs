//! Numbers as floats, for comparing only: output keeps their spelling. The standard library's
//! parser is exact in the last bit, and its table would be 5% of the wasm.

/// The value of a JSON number. Equal decimals give equal floats, and up to 15 digits are exact.
pub fn to_f64(spelling: &str) -> f64 {
    if let &[digit] = spelling.as_bytes() {
        return digit.wrapping_sub(b'0').into();
    }
    let (digits, exponent) = spelling.split_once(['e', 'E']).unwrap_or((spelling, "0"));
    let saturated = if exponent.starts_with('-') { i32::MIN } else { i32::MAX };
    let mut exponent = i64::from(exponent.parse().unwrap_or(saturated));
    let (mut mantissa, mut is_fraction) = (0_u64, false);
    for byte in digits.bytes() {
        match byte {
            b'.' => is_fraction = true,
            b'0'..=b'9' if mantissa < 10_u64.pow(18) => {
                mantissa = mantissa * 10 + u64::from(byte - b'0');
                exponent -= i64::from(is_fraction);
            }
            b'0'..=b'9' => exponent += i64::from(!is_fraction),
            _ => {}
        }
    }
    while mantissa != 0 && mantissa % 10 == 0 {
        (mantissa, exponent) = (mantissa / 10, exponent + 1);
    }
    let mut value = mantissa as f64;
    // Powers of ten are exact up to this one.
    const STEP: i64 = 22;
    while exponent != 0 && value != 0.0 && value.is_finite() {
        let step = exponent.clamp(-STEP, STEP);
        let power = (0..step.abs()).fold(1.0, |power, _| power * 10.0);
        value = if step < 0 { value / power } else { value * power };
        exponent -= step;
    }
    if spelling.starts_with('-') { -value } else { value }
}

#[cfg(test)]
mod tests {
    use super::to_f64;

    #[test]
    fn short_numbers_are_those_of_the_standard_library() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let text = format!(
                "{}.{:03}e{}",
                rng.i64(-999_999_999..999_999_999),
                rng.u16(..1000),
                rng.i8(-12..12)
            );
            assert_eq!(to_f64(&text), text.parse::<f64>().unwrap(), "{text}");
        }
    }

    #[test]
    fn extremes() {
        assert_eq!(to_f64("1.00000000000000000000001"), to_f64("0.0000000000000000000000001e25"));
        assert_eq!([to_f64("1e-99999999999"), to_f64("0e99999999999")], [0.0; 2]);
        assert!(to_f64("1.79e308").is_finite() && to_f64("1.8e308").is_infinite());
    }
}
