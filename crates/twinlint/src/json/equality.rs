//! Equality as `uniqueItems` means it: key order does not count, and 1 equals 1.0.

use std::collections::HashMap;

use super::{Member, Type, Value, string_literal};

/// Each item that equals an earlier one, with the position of the first, in linear time.
pub fn repeated_items(array: Value<'_>) -> Vec<(Value<'_>, usize)> {
    if array.items().nth(1).is_none() || all_fingerprints_differ(array) {
        return Vec::new();
    }
    let mut first_seen = HashMap::new();
    let mut repeated = Vec::new();
    for (position, item) in array.items().enumerate() {
        let first = *first_seen.entry(canonical_form(item)).or_insert(position);
        if first != position {
            repeated.push((item, first));
        }
    }
    repeated
}

/// The quick proof that nothing repeats. When in doubt it says no, so collisions cost no more
/// than the exact comparison.
fn all_fingerprints_differ(array: Value) -> bool {
    const ON_STACK: usize = 64;
    const MOST_PROBES: usize = 64;
    let size = (array.items().count() * 3).next_power_of_two();
    let (mut small, mut large) = ([0; ON_STACK], Vec::new());
    let table: &mut [u32] = if size <= ON_STACK {
        &mut small[..size]
    } else {
        large.resize(size, 0);
        &mut large
    };
    array.items().all(|item| {
        let hash = fingerprint(item);
        let mark = hash as u32 | 1;
        let mut slots = (0..MOST_PROBES).map(|probe| ((hash >> 40) as usize + probe) & (size - 1));
        let slot = slots.find(|&slot| table[slot] == 0 || table[slot] == mark);
        slot.is_some_and(|slot| std::mem::replace(&mut table[slot], mark) == 0)
    })
}

fn mix(state: u64, word: u64) -> u64 {
    let product = (state ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ (product >> 29)
}

/// Inlined, so that only a container costs a call.
#[inline(always)]
fn fingerprint(value: Value) -> u64 {
    match value.kind() {
        Type::Null => 1,
        Type::Boolean => 2 + u64::from(value.as_bool() == Some(true)),
        Type::Number => mix(4, number_bits(value)),
        Type::String => {
            let bytes = value.bytes();
            let Some(last) = bytes.last_chunk() else {
                return bytes.iter().fold(7, |state, &byte| mix(state, byte.into()));
            };
            let words = bytes.as_chunks().0.iter().map(|word| u64::from_le_bytes(*word));
            words.fold(mix(bytes.len() as u64, u64::from_le_bytes(*last)), mix)
        }
        Type::Array => list_fingerprint(value),
        Type::Object => object_fingerprint(value),
    }
}

#[inline(never)]
fn list_fingerprint(list: Value) -> u64 {
    list.items().map(fingerprint).fold(5, mix)
}

/// A sum ignores the order. Of a key its length is enough.
#[inline(never)]
fn object_fingerprint(object: Value) -> u64 {
    let of_member =
        |member: Member| mix(fingerprint(member.value), member.key.bytes().len() as u64);
    object.members().map(of_member).fold(6, u64::wrapping_add)
}

fn number_bits(number: Value) -> u64 {
    // Adding zero turns -0 into 0.
    (number.as_f64().unwrap_or_default() + 0.0).to_bits()
}

/// A text that two values share exactly when they are equal.
pub fn canonical_form(value: Value) -> String {
    let mut form = String::new();
    write_canonical(value, &mut form);
    form
}

fn write_canonical(value: Value, form: &mut String) {
    match value.kind() {
        Type::Null => form.push('n'),
        Type::Boolean => form.push(if value.as_bool() == Some(true) { 't' } else { 'f' }),
        Type::Number => form.push_str(&format!("#{};", number_bits(value))),
        Type::String => form.push_str(&string_literal(value.as_str().unwrap_or_default())),
        Type::Array => {
            form.push('[');
            value.items().for_each(|item| write_canonical(item, form));
            form.push(']');
        }
        Type::Object => {
            let mut members: Vec<_> = value.members().collect();
            members.sort_by_cached_key(|member| member.name());
            form.push('{');
            for member in members {
                write_canonical(member.key, form);
                write_canonical(member.value, form);
            }
            form.push('}');
        }
    }
}
