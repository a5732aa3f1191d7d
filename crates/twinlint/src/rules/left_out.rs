//! The ids of the rules that `twinlint/lite` lacks, so that one `rules` option serves both entries.
//! They are copied when compiling: a reference to a rule would bring its check along.

use super::OTHER_GROUPS;

const COUNT: usize = {
    let (mut count, mut group) = (0, 0);
    while cfg!(feature = "lite") && group < OTHER_GROUPS.len() {
        count += OTHER_GROUPS[group].len();
        group += 1;
    }
    count
};

pub static IDS: &[&str] = &{
    let (mut ids, mut group, mut first) = ([""; COUNT], 0, 0);
    let mut at = 0;
    while at < ids.len() {
        if at - first == OTHER_GROUPS[group].len() {
            (group, first) = (group + 1, at);
        } else {
            ids[at] = OTHER_GROUPS[group][at - first].id;
            at += 1;
        }
    }
    ids
};
