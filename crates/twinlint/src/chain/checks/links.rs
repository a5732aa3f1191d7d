//! Each link against the parts at its ends.

use crate::chain::Chain;
use crate::chain::edges::Edge;
use crate::chain::report::{About, Collector};
use crate::model::value::{Moment, bpn};
use crate::model::{Stage, Subject};
use crate::rules::chain::{MADE_LATER, PARTNER, PLANNED_INSTANCE};
use crate::words::quote;

pub fn check(chain: &Chain, found: &mut Collector) {
    let edges = chain.edges();
    for edge in &edges.all {
        check_partners(chain, edge, found);
        if edge.stage == Stage::Planned {
            check_types(chain, edge, found);
        }
    }
    for node in &edges.nodes {
        check_dates(chain, edges.at(&node.down), found);
    }
}

fn check_partners(chain: &Chain, edge: &Edge, found: &mut Collector) {
    for (link, linked) in [(edge.in_bom(chain), edge.child), (edge.in_usage(chain), edge.parent)] {
        let Some((link, maker)) =
            link.zip(chain.manufacturer_of(linked).filter(|number| bpn::is_bpnl(number)))
        else {
            continue;
        };
        if let Some(partner) = chain.symbols.some(link.partner).filter(|partner| *partner != maker)
        {
            let message = format!(
                "the partner is {}, but {} is made by {maker}",
                quote(partner),
                chain.label(linked)
            );
            found.add(
                chain,
                &PARTNER,
                link.partner_place,
                About::Link(edge),
                message,
                "name the company whose registry has the linked part's twin",
            );
        }
    }
}

fn check_types(chain: &Chain, edge: &Edge, found: &mut Collector) {
    let instance = [edge.child, edge.parent]
        .into_iter()
        .find(|&part| chain.kind_of(part).is_some_and(Subject::is_instance));
    if let Some((instance, link)) = instance.zip(edge.stated(chain)) {
        let message = format!(
            "this link is as planned, but {} is a single part or a batch",
            chain.label(instance)
        );
        found.add(
            chain,
            &PLANNED_INSTANCE,
            link.place,
            About::Link(edge),
            message,
            "link the twin of its part type, or use a model as built",
        );
    }
}

/// One wrong date on a parent is one mistake, however many children it has.
fn check_dates<'a>(chain: &Chain, links: impl Iterator<Item = &'a Edge>, found: &mut Collector) {
    let made_on =
        |part| chain.description_of(part).map_or("", |found| chain.symbols.text(found.made_on));
    // An alternative need not be the one that was built in.
    let mut late = links.filter(|edge| {
        let dates = Moment::parse(made_on(edge.parent)).zip(Moment::parse(made_on(edge.child)));
        edge.stage == Stage::Built
            && !edge.is_alternative
            && dates.is_some_and(|(parent, child)| parent.is_surely_before(child))
    });
    let Some((edge, link)) = late.next().and_then(|edge| Some((edge, edge.stated(chain)?))) else {
        return;
    };
    let [child, parent] = [edge.child, edge.parent].map(|part| chain.label(part));
    let mut message = format!(
        "{child} was made on {}, after its parent {parent} on {}",
        made_on(edge.child),
        made_on(edge.parent)
    );
    if let more @ 1.. = late.count() {
        message += &format!(" (and {more} more of its children)");
    }
    found.add(
        chain,
        &MADE_LATER,
        link.place,
        About::Link(edge),
        message,
        "check both dates, and the link",
    );
}
