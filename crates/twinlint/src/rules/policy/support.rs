//! What the rules about policies share.

use crate::model::policy::{self, Policy};
use crate::rules::prelude::*;

/// Nothing for the form before JSON-LD, which gets one message and no other.
pub fn read<'a>(cx: &Context<'a, '_>, document: Value<'a>) -> Option<Policy<'a>> {
    (!policy::is_before_json_ld(document)).then(|| Policy::within(cx.outer, document))
}

pub fn read_2025<'a>(cx: &Context<'a, '_>, document: Value<'a>) -> Option<Policy<'a>> {
    read(cx, document).filter(Policy::is_2025)
}
