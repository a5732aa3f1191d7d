use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/descriptor-id",
    level: Level::Error,
    summary: "A twin or a submodel has the ID of something in another document.",
    why: "A registry holds each ID once, and a Catena-X ID names a part, never a descriptor.",
    reference: "Traceability KIT, Register Digital Twins",
    example: Example::Set(&[
        TWIN,
        OTHER_TWIN.with(&[(
            "/submodelDescriptors/0/endpoints/0/protocolInformation/href",
            r#""https://dataplane.example/pump43/submodel""#,
        )]),
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    let twins = set.described_by(Origin::Twin).map(|twin| Holder {
        id: twin.twin_id,
        twin: Some(twin),
        submodel: None,
    });
    let submodels = set.submodels.iter().map(|it| Holder {
        id: it.id,
        twin: set.twin_with(it),
        submodel: Some(it),
    });
    let mut firsts = HashMap::new();
    for holder in twins.chain(submodels) {
        let Some(id) = set.symbols.some(holder.id.text) else { continue };
        cx.checked += 1;
        let own_part = holder.twin.map(|twin| twin.part);
        let first = *firsts.entry(uuid::key(id)).or_insert(holder);
        let other = match set.part_with_id(id).filter(|part| Some(*part) != own_part) {
            Some(part) => format!("the Catena-X ID of {}", set.label(part)),
            None if holder.clashes_with(first) => {
                let noun = if first.submodel.is_some() { "submodel" } else { "twin" };
                format!("the id of another {noun} ({})", set.elsewhere(first.id.place))
            }
            None => continue,
        };
        let (about, message) = (
            own_part.map_or(About::Document, About::Part),
            format!("{} is {other} already", quote(id)),
        );
        cx.report(&RULE, holder.id.place, about, message, "give urn:uuid: and a new random UUID");
    }
}

/// A twin, or a submodel with its twin if it has one.
#[derive(Clone, Copy)]
struct Holder<'a> {
    id: Stated,
    twin: Option<&'a Description>,
    submodel: Option<&'a Submodel>,
}

impl Holder<'_> {
    /// Two twins, and two IDs within one twin, have their own messages. A descriptor may come twice.
    fn clashes_with(self, first: Self) -> bool {
        let Some(submodel) = self.submodel else { return false };
        let summary =
            |it: &Submodel| (it.semantic_id.text, it.endpoints.first().map(|end| end.href.text));
        match self.twin.zip(first.twin) {
            Some((own, other)) => own.twin_id.text != other.twin_id.text,
            None => first.submodel.map(summary) != Some(summary(submodel)),
        }
    }
}
