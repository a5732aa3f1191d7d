//! The rules of time zones, from the platform's `Intl`.

use std::cell::RefCell;

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

// The bindings in `js_sys` do not catch, and an unknown zone throws.
#[wasm_bindgen(js_namespace = Intl)]
extern "C" {
    type DateTimeFormat;

    #[wasm_bindgen(constructor, catch)]
    fn new(locale: &str, options: &Object) -> Result<DateTimeFormat, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn format(this: &DateTimeFormat, milliseconds: f64) -> Result<String, JsValue>;
}

thread_local! {
    /// Making a format costs as much as using it many times.
    static LAST: RefCell<Option<(String, DateTimeFormat)>> = const { RefCell::new(None) };
}

/// A [`twinlint::model::value::zone::ZoneRules`].
pub fn zone_rules(name: &str, unix_seconds: i64) -> Option<i32> {
    let kept = LAST.take().filter(|(last, _)| last == name);
    let (name, format) = kept.or_else(|| Some((name.to_owned(), offset_format(name)?)))?;
    let text = format.format(unix_seconds as f64 * 1000.0);
    LAST.set(Some((name, format)));
    seconds(text.ok()?.rsplit_once("GMT")?.1)
}

fn offset_format(name: &str) -> Option<DateTimeFormat> {
    let options = Object::new();
    for (key, value) in [("timeZone", name), ("timeZoneName", "longOffset")] {
        Reflect::set(&options, &key.into(), &value.into()).ok()?;
    }
    DateTimeFormat::new("en-US", &options).ok()
}

/// Of nothing, `+01:00` or `-04:56:02`.
fn seconds(offset: &str) -> Option<i32> {
    let mut signs = offset.chars();
    let Some(sign) = signs.next() else { return Some(0) };
    let parts = signs.as_str().split(':').zip([3600, 60, 1]);
    let total: i32 =
        parts.map(|(part, unit)| Some(part.parse::<i32>().ok()? * unit)).sum::<Option<_>>()?;
    Some(if sign == '+' { total } else { -total })
}
