//! Each direct check against its regular expression.

use fastrand::Rng;
use twinlint::model::value::Format;
use twinlint::model::{Kind, Model, Shape};

use crate::support::mutate::mutate_value_text;

fn collect(shape: &Shape, depth: usize, formats: &mut Vec<(Format, &'static str)>) {
    match shape.kind {
        Kind::Text(format) if !formats.contains(&(format, shape.example)) => {
            formats.push((format, shape.example))
        }
        Kind::List(list) => collect(list.items, depth, formats),
        _ if depth > 0 => {
            shape.fields().iter().for_each(|field| collect(field.shape, depth - 1, formats))
        }
        _ => {}
    }
}

#[test]
fn formats_accept_what_their_patterns_match() {
    let mut formats = vec![(Format::BatteryCode, "T1LCB07F3B0000107RC")];
    Model::all().for_each(|model| collect(model.shape(), 5, &mut formats));
    let mut rng = Rng::with_seed(11);
    for (format, example) in formats {
        let Some(pattern) = format.pattern() else { continue };
        let oracle = regex::Regex::new(&pattern).unwrap();
        for _ in 0..4000 {
            let text = mutate_value_text(example, &mut rng);
            assert_eq!(format.accepts(&text), oracle.is_match(&text), "{format:?} on {text:?}");
        }
    }
}
