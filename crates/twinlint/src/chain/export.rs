//! A graph for Graphviz and Mermaid. Nodes are numbered, so users' text is only ever a label.

use std::collections::HashMap;
use std::fmt::Write;

use super::{Graph, GraphPart};
use crate::words::printable;

struct Syntax {
    start: &'static str,
    end: &'static str,
    /// Before and after a label; the second pair is for a part outside the set.
    node: [[&'static str; 2]; 2],
    /// Before and after the child; the second pair is for an alternative.
    link: [[&'static str; 2]; 2],
    line_break: &'static str,
    escape: fn(char, &mut String),
}

const DOT: Syntax = Syntax {
    start: "digraph chain {\n  node [shape=box];\n",
    end: "}\n",
    node: [[" [label=\"", "\"];"], [" [label=\"", "\", style=dashed];"]],
    link: [[" -> ", ";"], [" -> ", " [style=dashed];"]],
    line_break: "\\n",
    escape: |character, text| match character {
        '"' | '\\' => text.extend(['\\', character]),
        '&' => text.push_str("&amp;"),
        _ => text.push(character),
    },
};

const MERMAID: Syntax = Syntax {
    start: "flowchart TD\n",
    end: "",
    node: [["[\"", "\"]"], ["([\"", "\"])"]],
    link: [[" --> ", ""], [" -.-> ", ""]],
    line_break: "<br>",
    escape: |character, text| match character.is_ascii_punctuation() && !"-.,".contains(character) {
        true => text.push_str(&format!("#{};", u32::from(character))),
        false => text.push(character),
    },
};

impl Graph {
    pub fn to_dot(&self) -> String {
        self.write(&DOT)
    }

    pub fn to_mermaid(&self) -> String {
        self.write(&MERMAID)
    }

    fn write(&self, syntax: &Syntax) -> String {
        let mut text = syntax.start.to_owned();
        let mut numbers = HashMap::new();
        for (number, part) in self.parts.iter().enumerate() {
            numbers.insert(part.id.as_str(), number);
            let [before, after] = syntax.node[usize::from(part.outside)];
            let _ = writeln!(text, "  p{number}{before}{}{after}", label(part, syntax));
        }
        for link in &self.links {
            let [before, after] = syntax.link[usize::from(link.alternative)];
            let _ = writeln!(
                text,
                "  p{}{before}p{}{after}",
                numbers[link.parent.as_str()],
                numbers[link.child.as_str()]
            );
        }
        text + syntax.end
    }
}

fn label(part: &GraphPart, syntax: &Syntax) -> String {
    let mut label = String::new();
    for line in [&part.name, &part.number].into_iter().flatten().chain([&part.id]) {
        label.push_str(if label.is_empty() { "" } else { syntax.line_break });
        printable(line).chars().for_each(|character| (syntax.escape)(character, &mut label));
    }
    label
}
