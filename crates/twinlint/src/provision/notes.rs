//! What a run says about a set, beside faults and changes.

use super::counted::Counted;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Note {
    pub id: &'static str,
    pub words: Counted,
    /// It compares this run with the one before. The report leaves it out, since the next run
    /// on the same input would not say it again.
    pub is_news: bool,
}

const fn note(id: &'static str, one: &'static str, many: &'static str) -> Note {
    Note { id, words: Counted(one, many), is_news: false }
}

const fn news(id: &'static str, one: &'static str, many: &'static str) -> Note {
    Note { is_news: true, ..note(id, one, many) }
}

pub const GONE: Note = note(
    "gone",
    "part has gone from the input, and stays as the earlier output had it",
    "parts have gone from the input, and stay as the earlier output had them",
);
pub const GONE_DOCUMENT: Note = note(
    "gone-document",
    "payload or twin has gone from the input, though its part has not, and stays",
    "payloads or twins have gone from the input, though their parts have not, and stay",
);
pub const PRUNED: Note = news(
    "pruned",
    "part or document has gone from the input, and is now left out; withdraw it where it was uploaded",
    "parts or documents have gone from the input, and are now left out; withdraw them where they were uploaded",
);
pub const OTHER_CUSTOMERS: Note = news(
    "other-customers",
    "part has other customers than in the earlier output; check its offers in the connector",
    "parts have other customers than in the earlier output; check their offers in the connector",
);
pub const CHANGED_TWIN: Note = news(
    "changed-twin",
    "twin differs from the earlier output; replace it in the registry",
    "twins differ from the earlier output; replace them in the registry",
);
pub const OTHER_TWIN: Note = news(
    "other-twin",
    "twin of the input takes the place of one with another ID; delete that one from the registry",
    "twins of the input take the place of ones with other IDs; delete those from the registry",
);
pub const OUTDATED_PUSH: Note = news(
    "outdated-push",
    "item of an earlier push holds no longer, and is taken out",
    "items of earlier pushes hold no longer, and are taken out",
);
pub const NO_CUSTOMER: Note = note(
    "no-customer",
    "part has no customer, and is seen by its manufacturer alone",
    "parts have no customer, and are seen by their manufacturer alone",
);
pub const NOT_WIDENED: Note = note(
    "not-widened",
    "twin names no customer, and is not shown to those of its usage or the options",
    "twins name no customer, and are not shown to those of their usages or the options",
);
pub const TWIN_DECIDES: Note = note(
    "twin-decides",
    "usage names a customer whom the part's twin does not; the twin decides",
    "usages name a customer whom the part's twin does not; the twin decides",
);
pub const SHARED_USAGE: Note = note(
    "shared-usage",
    "usage is offered to a customer and names another; have the backend filter it",
    "usages are offered to a customer and name another; have the backend filter them",
);
pub const OTHER_USE_CASE: Note = note(
    "other-use-case",
    "submodel of another use case has the new endpoint and an asset, but is not offered under the Industry Core's purpose; give it a contract definition of its own",
    "submodels of other use cases have the new endpoint and an asset, but are not offered under the Industry Core's purpose; give them contract definitions of their own",
);
pub const TYPE_NOT_PUSHED: Note = note(
    "type-not-pushed",
    "part type is in no push, since strict receivers refuse such items; its customers look it up",
    "part types are in no push, since strict receivers refuse such items; their customers look them up",
);
pub const HIDDEN_NOT_PUSHED: Note = note(
    "hidden-not-pushed",
    "part is not pushed to a customer who may not see all its numbers",
    "parts are not pushed to a customer who may not see all their numbers",
);
pub const OTHER_MANUFACTURER: Note = note(
    "other-manufacturer",
    "part of another manufacturer only serves to resolve links",
    "parts of other manufacturers only serve to resolve links",
);
pub const UNUSED_VALUE: Note = note(
    "unused-value",
    "value was given for a path at which nothing is missing",
    "values were given for paths at which nothing is missing",
);
pub const UNUSED: Note = note(
    "unused",
    "document is neither a part's Industry Core payload nor a twin, and is not used",
    "documents are neither a part's Industry Core payload nor a twin, and are not used",
);
