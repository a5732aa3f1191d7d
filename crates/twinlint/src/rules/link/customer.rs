use std::collections::HashSet;

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "link/customer",
    level: Level::Warning,
    summary: "A parent's business partner is not among the customers.",
    why: "Whoever built the part into one of theirs has received it.",
    reference: "CX-0127 §3.5.1",
    example: Example::set("SingleLevelUsageAsBuilt", "/customers", r#"["BPNL000000000065"]"#),
    trigger: Trigger::On(&[Role::Usage], check),
};

fn check(cx: &mut Context, usage: Value) {
    let Some(list) = usage.get("customers").filter(|list| list.kind() == Type::Array) else {
        return;
    };
    // A malformed customer is a mistake already, and may be the one that is meant.
    let customers =
        list.items().map(|customer| customer.as_str().filter(|number| bpn::is_bpnl(number)));
    let Some(mut known) = customers.collect::<Option<HashSet<_>>>() else { return };
    for partner in usage.list("parentItems").filter_map(|parent| parent.get("businessPartner")) {
        if let Some(number) =
            partner.as_str().filter(|number| bpn::is_bpnl(number) && known.insert(*number))
        {
            cx.report(
                &RULE,
                partner,
                format!("the parent's partner {} is not among the customers", quote(number)),
            )
            .help("add it to \"customers\"");
        }
    }
}
