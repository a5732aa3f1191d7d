//! Who made each part, and whose set this is.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::gaps::Gaps;
use super::options::Plan;
use crate::model::value::{bpn, uuid};
use crate::set::{Origin, Set};

/// Stands in for a manufacturer that nothing names, so that the run can find all else that is missing.
const STAND_IN: &str = "BPNL000000000000";

pub struct Makers {
    /// By part, where documents are about it and anything says who made it.
    known: Vec<Option<Rc<str>>>,
    pub own: Rc<str>,
    /// Several could own the set. Until one is chosen, the parts of all are looked at.
    pub is_open: bool,
    /// Why a part that names none need not be of `own`.
    doubt: Option<&'static str>,
}

impl Makers {
    /// `earlier` is the manufacturer of an earlier output.
    pub fn new(set: &Set, plan: &Plan, earlier: Option<&str>, gaps: &mut Gaps) -> Self {
        let named = named(set, plan);
        let found: BTreeSet<_> = named.iter().flatten().copied().collect();
        let given = plan.manufacturer_id.as_deref().or(earlier);
        let own = given.or(found.first().copied()).unwrap_or(STAND_IN);
        let has_others = found.iter().any(|maker| *maker != own);
        let is_open = given.is_none() && has_others;
        let parts = set.parts.iter().filter(|part| part.is_in_set).count();
        let question = match found.len() {
            _ if parts == 0 => None,
            0 if given.is_none() => Some("no document names the manufacturer".to_owned()),
            several if is_open => Some(format!("the parts are of {several} manufacturers")),
            _ if !found.contains(own) && named.iter().flatten().count() == parts => {
                Some(format!("no part is made by {own}"))
            }
            _ => None,
        };
        if let Some(question) = question {
            let choices = found.iter().map(|maker| (*maker).to_owned()).collect();
            gaps.ask(Some("manufacturerId"), question, choices);
        }
        let doubt = match (has_others, &plan.manufacturer_id) {
            (true, _) => {
                Some("nothing says who of several made the part; taken to be the set's owner")
            }
            (false, None) => {
                Some("nothing says who made the part; taken to be the maker of the others")
            }
            (false, Some(_)) => None,
        };
        let doubt = doubt.filter(|_| !is_open && own != STAND_IN);
        let known = named.into_iter().map(|maker| maker.map(Rc::from)).collect();
        Self { known, own: own.into(), is_open, doubt }
    }

    /// With the reason for doubt, if there is one.
    pub fn of(&self, part: u32) -> (Rc<str>, Option<&'static str>) {
        match &self.known[part as usize] {
            Some(maker) => (maker.clone(), None),
            None => (self.own.clone(), self.doubt),
        }
    }

    pub fn is_own(&self, maker: &str) -> bool {
        self.is_open || *self.own == *maker
    }
}

/// From a part's payload, its twin, its container, the options, and last a link that leads to it.
fn named<'a>(set: &'a Set, plan: &'a Plan) -> Vec<Option<&'a str>> {
    let stated = |origin| {
        let descriptions = set.described_by(origin);
        descriptions.filter_map(|found| Some((found.part, set.value(found, "manufacturerId")?)))
    };
    let parts = || set.parts.iter().zip(0..);
    let filed = parts().filter_map(|(facts, part)| Some((part, set.symbols.some(facts.owner)?)));
    let chosen = parts().filter_map(|(_, part)| {
        Some((part, plan.makers.get(&uuid::key(set.id_of(part)))?.as_str()))
    });
    let links = set.claims.iter().filter_map(|claim| claim.link.as_ref());
    let linked = links.map(|link| (link.other, set.symbols.text(link.partner.text)));
    let all = stated(Origin::Payload).chain(stated(Origin::Twin)).chain(filed).chain(chosen);
    let mut makers = vec![None; set.parts.len()];
    for (part, maker) in all.chain(linked) {
        let has_documents =
            set.payloads_of(part).next().is_some() || set.twins_of(part).next().is_some();
        if has_documents && bpn::is_bpnl(maker) {
            makers[part as usize].get_or_insert(maker);
        }
    }
    makers
}
