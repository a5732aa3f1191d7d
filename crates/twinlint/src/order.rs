//! Sorting and finding repeats, once for the whole crate: each use of the standard sort would
//! put another copy of it into the wasm.

use std::cmp::Ordering;
use std::collections::HashMap;

use crate::json::same_bytes;

/// A stable sort.
pub fn sort_by<T>(items: &mut Vec<T>, compare: impl Fn(&T, &T) -> Ordering) {
    if items.is_sorted_by(|a, b| compare(a, b).is_le()) {
        return;
    }
    let order = sorted_positions(items.len(), &|a, b| compare(&items[a], &items[b]));
    let mut unsorted: Vec<_> = items.drain(..).map(Some).collect();
    items.extend(order.into_iter().filter_map(|position| unsorted[position].take()));
}

#[inline(never)]
fn sorted_positions(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<_> = (0..length).collect();
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}

/// Each item whose name came before, after the last one that had it. Short lists are compared in
/// pairs, which allocates nothing, and long ones through a table.
#[inline]
pub fn repeats<'a, T: Copy>(
    items: impl Iterator<Item = T>,
    name: impl Fn(&T) -> &'a str,
) -> Vec<(T, T)> {
    const SHORT: usize = 8;
    let mut short = [None; SHORT];
    let mut pairs = Vec::new();
    let mut items = items.fuse();
    for (position, item) in items.by_ref().take(SHORT).enumerate() {
        let is_same = |other: &&T| same_bytes(name(other).as_bytes(), name(&item).as_bytes());
        if let Some(earlier) = short[..position].iter().flatten().rfind(is_same) {
            pairs.push((*earlier, item));
        }
        short[position] = Some(item);
    }
    if let Some(next) = items.next() {
        let all: Vec<T> = short.into_iter().flatten().chain([next]).chain(items).collect();
        let positions = repeated_positions(&mut all.iter().map(&name));
        return positions.into_iter().map(|(earlier, later)| (all[earlier], all[later])).collect();
    }
    pairs
}

#[inline(never)]
fn repeated_positions(names: &mut dyn Iterator<Item = &str>) -> Vec<(usize, usize)> {
    let mut latest = HashMap::new();
    names
        .enumerate()
        .filter_map(|(position, name)| Some((latest.insert(name, position)?, position)))
        .collect()
}
