//! The two parts of a link.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Parent,
    Child,
}

impl End {
    pub fn name(self) -> &'static str {
        if self == Self::Parent { "parent" } else { "child" }
    }

    pub fn other(self) -> Self {
        if self == Self::Parent { Self::Child } else { Self::Parent }
    }
}
