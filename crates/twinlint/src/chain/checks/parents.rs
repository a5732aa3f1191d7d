//! Whether all documents agree on where a part went.

use crate::chain::Chain;
use crate::chain::edges::{Edge, Node};
use crate::chain::report::{About, Collector};
use crate::model::{Stage, Subject};
use crate::rules::chain::{CONTRADICTION, TWO_PARENTS};
use crate::words::quote;

const SETTLE: &str = "correct the one that is wrong";

pub fn check(chain: &Chain, found: &mut Collector) {
    let edges = chain.edges();
    // A bill of material may name a type in place of the part itself (CX-0127 §3.4.1).
    let names_a_type = |node: &Node| {
        edges.at(&node.down).any(|edge| {
            edge.stage == Stage::Built && chain.kind_of(edge.child) == Some(Subject::PartType)
        })
    };
    let is_vague: Vec<_> = edges.nodes.iter().map(names_a_type).collect();
    for (node, part) in edges.nodes.iter().zip(0..) {
        let mut in_place = Vec::new();
        for edge in edges.at(&node.up).filter(|edge| !edge.is_alternative) {
            let parent = edge.parent as usize;
            let is_denied = edges.nodes[parent].has_bom[edge.stage as usize]
                && edge.in_bom(chain).is_none()
                && !is_vague[parent];
            if let Some(link) = edge.in_usage(chain).filter(|_| is_denied) {
                let message = format!(
                    "{} names {} as its parent, whose bill of material lacks it",
                    chain.label(part),
                    chain.label(edge.parent)
                );
                found.add(chain, &CONTRADICTION, link.place, About::Link(edge), message, SETTLE);
                continue;
            }
            compare_quantities(chain, edge, found);
            if edge.stage == Stage::Built && edge.parent != part {
                in_place.push(edge);
            }
        }
        if matches!(chain.kind_of(part), Some(Subject::SerialPart | Subject::JisPart)) {
            check_one_place(chain, &in_place, found);
        }
    }
}

fn compare_quantities(chain: &Chain, edge: &Edge, found: &mut Collector) {
    let Some((bom, usage)) = edge
        .in_bom(chain)
        .zip(edge.in_usage(chain))
        .filter(|(a, b)| a.unit == b.unit && !edge.is_repeated)
    else {
        return;
    };
    let [here, there] = [usage, bom].map(|link| chain.symbols.text(link.quantity));
    if matches!((here.parse::<f64>(), there.parse::<f64>()), (Ok(a), Ok(b)) if a != b) {
        let message = format!(
            "the quantity is {} here, but {} in the bill of material ({})",
            quote(here),
            quote(there),
            chain.elsewhere(bom.place)
        );
        found.add(chain, &CONTRADICTION, usage.place, About::Link(edge), message, SETTLE);
    }
}

fn check_one_place(chain: &Chain, certain: &[&Edge], found: &mut Collector) {
    let [first, edge, more @ ..] = certain else { return };
    let Some((link, first_link)) = edge.stated(chain).zip(first.stated(chain)) else { return };
    let [part, here, there] = [edge.child, edge.parent, first.parent].map(|part| chain.label(part));
    let rest = if more.is_empty() { String::new() } else { format!(" and {} more", more.len()) };
    let message = format!(
        "{part} is built into {here}, and also into {there} ({}){rest}",
        chain.elsewhere(first_link.place)
    );
    let in_boms = certain.iter().filter(|edge| edge.in_bom(chain).is_some()).count();
    let (rule, help) = match in_boms {
        1 => (&CONTRADICTION, "the usage and the bill of material disagree; correct one"),
        _ => (&TWO_PARENTS, "correct the link that is wrong, or mark all as alternatives"),
    };
    found.add(chain, rule, link.place, About::Link(edge), message, help);
}
