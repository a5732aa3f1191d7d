use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/non-customer",
    level: Level::Info,
    summary: "A twin is shown to a partner whom the part's usage does not name.",
    why: "Only the manufacturer and the customers of a part may see its IDs. The usage may be the \
          one that is behind.",
    reference: "CX-0127 §2.1.4",
    example: Example::Set(&[
        TWIN.with(&[("/submodelDescriptors/1", USAGE_SUBMODEL)]),
        USAGE.replacing(&[(CUSTOMER, STRANGER)]),
    ]),
    trigger: Trigger::Across(check),
};

const USAGE_SUBMODEL: &str = second_submodel!(
    "singleLevelUsageAsBuilt",
    "samm:io.catenax.single_level_usage_as_built:3.0.0#SingleLevelUsageAsBuilt"
);

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for part in 0..set.parts.len() as u32 {
        let customers = set.customers_of(part);
        for twin in set.twins_of(part).filter(|_| !customers.is_empty()) {
            cx.checked += 1;
            let partners = set.partners_on(twin);
            let Some(partner) = partners.difference(&customers).next() else { continue };
            let entry = twin.ids.iter().find(|id| set.symbols.text(id.visible_to) == *partner);
            let message = format!(
                "{} sees this twin, but is no customer in the part's usage",
                quote(partner)
            );
            let help = "add the customer to the usage, or hide the twin from that partner";
            cx.report(
                &RULE,
                entry.map_or(twin.id.place, |id| id.place),
                About::Part(part),
                message,
                help,
            );
        }
    }
}
