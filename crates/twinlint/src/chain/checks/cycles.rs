//! A depth-first search with its own stack. Each link that closes a circle is one finding.

use crate::chain::Chain;
use crate::chain::report::{About, Collector};
use crate::rules::chain::CYCLE;

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    /// On the way down, at this depth.
    Open(usize),
    Done,
}

pub fn check(chain: &Chain, found: &mut Collector) {
    let edges = chain.edges();
    let mut states = vec![State::New; edges.nodes.len()];
    for start in 0..states.len() {
        if states[start] != State::New {
            continue;
        }
        states[start] = State::Open(0);
        let mut way = vec![(start, 0)];
        while let Some((part, next)) = way.last_mut() {
            let Some(edge) = edges.nodes[*part].down.get(*next).map(|&at| &edges.all[at as usize])
            else {
                states[*part] = State::Done;
                way.pop();
                continue;
            };
            *next += 1;
            match (states[edge.child as usize], edge.stated(chain)) {
                (State::New, _) => {
                    states[edge.child as usize] = State::Open(way.len());
                    way.push((edge.child as usize, 0));
                }
                (State::Open(depth), Some(link)) => {
                    let message = match way.len() - depth {
                        1 => format!("{} contains itself", chain.label(edge.child)),
                        length => format!(
                            "{} contains itself: a circle of {length} links closes at {}",
                            chain.label(edge.child),
                            chain.label(edge.parent)
                        ),
                    };
                    found.add(
                        chain,
                        &CYCLE,
                        link.place,
                        About::Link(edge),
                        message,
                        "look for a link that has parent and child the wrong way round",
                    );
                }
                _ => {}
            }
        }
    }
}
