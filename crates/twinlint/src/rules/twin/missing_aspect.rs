use crate::model::{Family, meant_by};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/missing-aspect",
    level: Level::Error,
    summary: "A twin does not link the aspect that its kind must have.",
    why: "A serial part links SerialPart, a batch Batch, a just-in-sequence part \
          JustInSequencePart, and a part type PartTypeInformation.",
    reference: "CX-0127 §2.1.2",
    example: Example::set("ShellDescriptor", "/submodelDescriptors", "[]"),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let Some(family) = descriptor::kind(shell).and_then(Subject::family) else { return };
    let list = shell.get("submodelDescriptors");
    // A submodel without a semantic ID, or with a misspelt one, is a mistake already, and may be the one that is meant.
    let is_unclear = list.is_some_and(|list| {
        list.kind() != Type::Array
            || list.items().any(|submodel| {
                descriptor::semantic_id(submodel).is_none_or(|(_, urn)| is_slip_for(urn, family))
            })
    });
    if is_unclear
        || descriptor::aspects(shell)
            .iter()
            .any(|(_, named)| named.model.family.current() == family)
    {
        return;
    }
    let wanted = family.model_in(cx.findings.settings.release);
    let finding = cx.report_start(
        &RULE,
        list.unwrap_or(shell),
        format!("the twin links no {}", wanted.name()),
    );
    finding.help(format!("add a submodel descriptor with the semanticId {}", wanted.id()));
    if list.is_none() {
        finding.child("submodelDescriptors");
    }
    if family.subject == Subject::PartType {
        finding.reference("CX-0126 §2.1.2");
    }
}

fn is_slip_for(urn: &str, family: &Family) -> bool {
    descriptor::aspect_named(urn).is_none()
        && meant_by(urn).is_some_and(|meant| meant.family.current() == family)
}
