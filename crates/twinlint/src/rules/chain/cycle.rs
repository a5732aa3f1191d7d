use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/cycle",
    level: Level::Error,
    summary: "A part contains itself, through any number of links.",
    why: "Anything that walks the chain would go round in a circle.",
    reference: "CX-0045 §2",
    example: Example::Set(&[
        BOM,
        BOM.with(&[("/catenaXId", CHILD_ID), ("/childItems/0/catenaXId", PART_ID)]),
    ]),
    trigger: Trigger::Across(check),
};

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    /// On the way down, at this depth.
    Open(usize),
    Done,
}

/// A depth-first search with its own stack. Each link that closes a circle is one finding.
fn check(cx: &mut SetContext) {
    let (set, edges) = (cx.set, cx.set.edges());
    cx.checked += edges.all.len();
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
            match (states[edge.child as usize], edge.stated(set)) {
                (State::New, _) => {
                    states[edge.child as usize] = State::Open(way.len());
                    way.push((edge.child as usize, 0));
                }
                (State::Open(depth), Some(link)) => {
                    let message = match way.len() - depth {
                        1 => format!("{} contains itself", set.label(edge.child)),
                        length => format!(
                            "{} contains itself: a circle of {length} links closes at {}",
                            set.label(edge.child),
                            set.label(edge.parent)
                        ),
                    };
                    cx.report(
                        &RULE,
                        link.id.place,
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
