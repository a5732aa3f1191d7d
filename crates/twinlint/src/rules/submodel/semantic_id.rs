use crate::model::meant_by;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/semantic-id",
    level: Level::Error,
    summary: "A semanticId is not the published URN of the aspect that it means.",
    why: "Consumers compare it letter for letter, so a missing #Name or the wrong one of bamm and \
          samm hides the submodel.",
    reference: "CX-0127 §3",
    example: Example::replace("SubmodelDescriptor", "#SerialPart", ""),
    trigger: Trigger::On(&[Role::Submodel], check),
};

fn check(cx: &mut Context, submodel: Value) {
    if let Some((value, urn)) = descriptor::semantic_id(submodel).filter(|(_, urn)| !urn.is_empty())
    {
        check_urn(cx, &RULE, value, urn);
    }
}

pub fn check_urn(cx: &mut Context, rule: &'static Rule, value: Value, urn: &str) {
    let Some(named) = descriptor::aspect_named(urn) else {
        // Other models are not ours to know, but the URN of one of ours may be misspelt.
        if let Some(meant) = meant_by(urn).map(Model::id) {
            cx.report(rule, value, format!("there is no model {}", quote(urn)))
                .help(format!("did you mean {meant}?"))
                .replace(value, &meant, Some("this is a typo"));
        } else if !urn.contains(':') {
            cx.report(rule, value, format!("{} is not the URN of an aspect model", quote(urn)))
                .help("write it as urn:samm:namespace:version#Name");
        }
        return;
    };
    let published = named.model.id();
    // An outdated version has its own message.
    if urn != published && !named.model.is_outdated() {
        let assumption = (named.version != Some(named.model.version()))
            .then_some("the payload has that version");
        cx.report(rule, value, format!("{} is not a published URN", quote(urn)))
            .help(format!("did you mean {published}?"))
            .replace(value, &published, assumption);
    }
}
