use crate::model::contract::{KEYS, slips};
use crate::model::linked_data::{self, local};
use crate::model::namespaces::EDC;
use crate::rules::linked_data::Respeller;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "contract/dropped-key",
    level: Level::Error,
    summary: "A key of a contract definition is misspelt, or in the wrong namespace.",
    why: "A connector drops what it does not know. With \"assetSelector\" for \
          \"assetsSelector\", every asset is offered.",
    reference: "Connector management API v3",
    example: Example::replace("ContractDefinition", "assetsSelector", "assetSelector"),
    trigger: Trigger::On(&[Role::ContractDefinition], check),
};

fn check(cx: &mut Context, definition: Value) {
    let mut respeller = Respeller::of(definition);
    for (slip, meant) in slips(definition) {
        let message = format!("a connector drops {}", quote(slip.name()));
        respeller.suggest(cx.report(&RULE, slip.key, message), slip, meant);
    }
    let context = linked_data::Context::within(cx.outer, &[definition]);
    // The management API supplies its own namespace where there is no `@vocab`.
    let is_astray = |name: &str| {
        !context.is_in(name, EDC) && (name.contains(':') || context.expand(name).is_some())
    };
    let mut keys = definition.members().filter(|found| KEYS.contains(&local(found.name())));
    if let Some(astray) = keys.find(|found| is_astray(found.name())) {
        cx.report(&RULE, astray.key, context.meaning(astray.name()))
            .help(format!("declare its prefix, or @vocab, as {EDC}"));
    }
}
