use crate::model::asset::ID_KEY;
use crate::model::contract::criteria;
use crate::model::linked_data::{self, local, string_of};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "contract/property",
    level: Level::Warning,
    summary: "A selector does not name a property by its full IRI.",
    why: "An operandLeft is plain text, in which no prefix is expanded. The connector keeps an \
          asset's properties under their full IRIs, so a short name may select nothing.",
    reference: "Connector management API v3",
    example: Example::set("ContractDefinition", "/assetsSelector/0/operandLeft", r#""edc:id""#),
    trigger: Trigger::On(&[Role::ContractDefinition], check),
};

fn check(cx: &mut Context, definition: Value) {
    let context = linked_data::Context::within(cx.outer, &[definition]);
    for criterion in criteria(definition) {
        let left = string_of(criterion, "operandLeft");
        let Some((value, name)) = left.filter(|(_, name)| !name.trim().is_empty()) else {
            continue;
        };
        let is_near = local(name).eq_ignore_ascii_case("id") && closest(name, [ID_KEY]).is_some();
        let is_id =
            ["id", "@id", "edc:id", "asset:prop:id"].contains(&name) || (is_near && name != ID_KEY);
        if !is_id && name.contains("://") {
            continue;
        }
        let is_path = name.contains(['.', '\'']);
        let full = match is_id {
            true => Some(ID_KEY.to_owned()),
            false => context.expand(name).filter(|_| !is_path),
        };
        let finding =
            cx.report(&RULE, value, format!("{} is not the full IRI of a property", quote(name)));
        match full {
            // More assets may be offered afterwards.
            Some(full) => finding.help(format!("write {}", quote(&full))).replace(
                value,
                &full,
                Some("those assets are to be offered"),
            ),
            None => finding.help(format!("write its full IRI; an asset's ID is {ID_KEY}")),
        };
    }
}
