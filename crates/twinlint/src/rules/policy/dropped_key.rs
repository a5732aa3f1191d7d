use super::support::read;
use crate::model::policy::Key;
use crate::rules::linked_data::Respeller;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/dropped-key",
    level: Level::Error,
    summary: "A key that carries a limit is misspelt, or stands in the wrong object.",
    why: "A connector drops what it does not know. With \"constraints\" for \"constraint\", the \
          offer is open to everyone.",
    reference: "CX-0127 §2.1.3, CX-0152 §2.1",
    example: Example::replace("Policy", r#""constraint""#, r#""constraints""#),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    for (part, object) in policy.parts() {
        let mut respeller = Respeller::of(object);
        for found in object.members() {
            let name = found.name();
            match part.key(name, policy.is_2025()) {
                Key::Misspelt(meant) => {
                    let message =
                        format!("a connector drops {}, and all that it limits", quote(name));
                    respeller.suggest(cx.report(&RULE, found.key, message), found, meant);
                }
                Key::Misplaced(home) => {
                    let message =
                        format!("a connector drops {} from {}", quote(name), part.words());
                    cx.report(&RULE, found.key, message)
                        .help(format!("it belongs in {}", home.words()));
                }
                _ => {}
            }
        }
    }
}
