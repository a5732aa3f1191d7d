use crate::model::contract::{OPERATORS, criteria};
use crate::model::linked_data::{all, literal, member, string};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "contract/criterion",
    level: Level::Error,
    summary: "A criterion of the assetsSelector lacks a part, or has an operator that does not exist.",
    why: "Each has an operandLeft, an operator and an operandRight. The operator is =, in or \
          like, and only in takes a list.",
    reference: "Connector management API v3",
    example: Example::set("ContractDefinition", "/assetsSelector/0/operator", r#""eq""#),
    trigger: Trigger::On(&[Role::ContractDefinition], check),
};

const HELP: &str = "`twinlint example ContractDefinition` shows a criterion";

fn check(cx: &mut Context, definition: Value) {
    for criterion in criteria(definition) {
        let parts = ["operandLeft", "operator", "operandRight"]
            .map(|name| member(criterion, name).map(|found| found.value).ok_or(name));
        match parts {
            _ if criterion.kind() != Type::Object => {
                cx.report(
                    &RULE,
                    criterion,
                    format!("this is {}, not a criterion", describe(criterion)),
                )
                .help(HELP);
            }
            [Ok(left), Ok(operator), Ok(right)] => {
                if string(left).is_none_or(|(_, key)| key.trim().is_empty()) {
                    cx.report(&RULE, left, format!("the operandLeft is {}", describe(left)))
                        .help(HELP);
                }
                check_comparison(cx, criterion, operator, right);
            }
            [Err(name), ..] | [_, Err(name), _] | [.., Err(name)] => {
                cx.report_missing(&RULE, criterion, name).help(HELP);
            }
        }
    }
}

fn check_comparison(cx: &mut Context, criterion: Value, operator: Value, right: Value) {
    let (value, name) = string(operator).unwrap_or((operator, operator.raw()));
    let values: Vec<_> = all(criterion, "operandRight").into_iter().map(literal).collect();
    let fitting = if values.len() > 1 { "in" } else { "=" };
    let is_no_value = |value: &&Value| {
        matches!(value.kind(), Type::Null | Type::Array | Type::Object)
            || value.as_str() == Some("")
    };
    if !OPERATORS.iter().any(|known| known.eq_ignore_ascii_case(name)) {
        let finding =
            cx.report(&RULE, value, format!("a selector has no operator {}", quote(name)));
        finding.help(format!("write {}", join(&OPERATORS[..3], "or")));
        if ["eq", "==", "equals", "isAnyOf"].iter().any(|same| same.eq_ignore_ascii_case(name)) {
            finding.replace(value, fitting, None);
        }
    } else if values.len() > 1 && !name.eq_ignore_ascii_case("in") {
        let finding = cx.report(
            &RULE,
            value,
            format!("{} compares with one value, not {}", quote(name), values.len()),
        );
        finding.help("write \"in\" for a list");
        if name == "=" {
            finding.replace(value, fitting, None);
        }
    } else if let Some(wrong) =
        values.iter().find(is_no_value).or(values.is_empty().then_some(&right))
    {
        let found = if wrong.is_empty() { "empty".to_owned() } else { describe(*wrong) };
        cx.report(&RULE, *wrong, format!("the operandRight is {found}"))
            .help("give the value to look for, such as an asset's ID");
    }
}
