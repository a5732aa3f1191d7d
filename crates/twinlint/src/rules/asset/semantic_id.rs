use crate::model::asset::{Asset, aspect};
use crate::rules::prelude::*;
use crate::rules::submodel;

pub static RULE: Rule = Rule {
    id: "asset/semantic-id",
    level: Level::Error,
    summary: "A submodel's asset does not name its aspect model by the full URN.",
    why: "Consumers pick the offer by this URN, which holds the model's version.",
    reference: "CX-0127 §2.1.3",
    example: Example::set(
        "Asset",
        "/properties/https:~1~1admin-shell.io~1aas~13~10~1HasSemantics~1semanticId",
        r#"{"@id": "SerialPart"}"#,
    ),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    match aspect(document).filter(|_| !asset.is_foreign()) {
        Some((value, urn)) => {
            submodel::semantic_id::check_urn(cx, &RULE, value, urn);
            submodel::outdated::check_urn(cx, value, urn);
        }
        None if asset.declared_type().is_some_and(|declared| declared.name == "Submodel") => {
            cx.report_missing(&RULE, asset.properties, "aas-semantics:semanticId")
                .help("add it, with the aspect model's URN as its @id");
        }
        None => {}
    }
}
