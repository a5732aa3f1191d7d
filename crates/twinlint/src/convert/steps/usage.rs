//! Usages, as built and as planned.

use super::bom::rename_quantity;
use crate::convert::node::{Data, Node};
use crate::convert::work::Work;

pub fn to_items<'a>(usage: &mut Node<'a>, work: &mut Work<'a>) {
    work.rename(usage, "parentParts", "parentItems");
    for parent in usage.each("parentItems") {
        work.rename(parent, "parentCatenaXId", "catenaXId");
        rename_quantity(parent, work);
    }
}

/// SingleLevelUsageAsBuilt 2.0.0 lists parents under their customer, who is now just a number.
pub fn unnest<'a>(usage: &mut Node<'a>, work: &mut Work<'a>) {
    let Some(customers) = usage.list_of("customers") else { return };
    let mut parents = Vec::new();
    for customer in customers.iter_mut().filter(|customer| customer.is_object()) {
        let own_parents = customer.list_of("parentItems").map(std::mem::take).unwrap_or_default();
        let partner = customer.take("businessPartner");
        for mut parent in own_parents {
            if let Some(number) = partner
                .as_ref()
                .and_then(Node::text)
                .filter(|_| parent.peek("businessPartner").is_none())
            {
                parent.insert(
                    None,
                    "businessPartner",
                    Node::derived(number, "the customer that the parent was listed under"),
                );
            }
            rename_quantity(&mut parent, work);
            parents.push(parent.moved("parents are now listed beside the customers"));
        }
        let number = partner.map_or_else(
            || Node::list(Vec::new()),
            |number| number.moved("a customer is now its BPNL alone"),
        );
        let Data::Object(rest) = std::mem::replace(customer, number).data else { continue };
        for (name, member) in rest {
            if name != "parentItems" || !matches!(member.data, Data::List(_)) {
                work.discard(member, "a customer is now its BPNL alone");
            }
        }
    }
    // A customer without a number leaves an empty place, and its parents without a partner.
    customers.retain(|customer| customer.origin.is_some());
    match usage.list_of("parentItems") {
        Some(present) => present.extend(parents),
        None => work.place(usage, usage.position("customers"), "parentItems", Node::list(parents)),
    }
}

pub fn to_global_ids<'a>(usage: &mut Node<'a>, work: &mut Work<'a>) {
    work.rename(usage, "catenaXId", "globalAssetId");
    usage.each("parentItems").for_each(|parent| work.rename(parent, "catenaXId", "globalAssetId"));
}
