//! Finds names that come more than once.

use std::collections::HashMap;

/// Each item whose name came before, after the last one that had it. Short lists are compared in
/// pairs, which allocates nothing, and long ones through a table.
pub fn repeats<'a, T: Copy>(
    items: impl Iterator<Item = T> + Clone,
    name: impl Fn(&T) -> &'a str,
) -> Vec<(T, T)> {
    const SHORT: usize = 8;
    let (mut short, mut pairs) = ([None; SHORT], Vec::new());
    for (position, item) in items.clone().enumerate() {
        if position == SHORT {
            let mut latest = HashMap::new();
            return items
                .filter_map(|item| Some((latest.insert(name(&item), item)?, item)))
                .collect();
        }
        let own = name(&item);
        let earlier = short[..position].iter().flatten().rfind(|(other, _)| *other == own);
        pairs.extend(earlier.map(|&(_, earlier)| (earlier, item)));
        short[position] = Some((own, item));
    }
    pairs
}
