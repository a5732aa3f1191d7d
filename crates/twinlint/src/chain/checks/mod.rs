//! The checks behind the rules in `rules/chain.rs`.

mod cycles;
mod identity;
mod links;
mod parents;

use super::Chain;
use super::report::Collector;

pub fn run(chain: &Chain, found: &mut Collector) {
    identity::check(chain, found);
    cycles::check(chain, found);
    parents::check(chain, found);
    links::check(chain, found);
}
