//! From rows to payloads.

mod documents;
mod draft;
mod ends;
mod finish;
mod ids;
mod known;
mod links;
mod numbers;
mod part_draft;
mod parts;

pub use documents::Documents;
pub use finish::Finisher;
pub use ids::give_ids;
pub use known::Known;
pub use links::Links;
pub use part_draft::draft_part;
pub use parts::gather_parts;
