//! JSON Pointers (RFC 6901). They are worked out only for the values that need one.

use super::{Type, Value};

/// Every finding below a key repeats it, so past this many bytes a pointer's long keys are cut short.
const LONGEST: usize = 1024;
const NEVER_CUT: usize = 16;

/// Appends one key or index to a pointer.
pub fn push_segment(pointer: &mut String, segment: &str) {
    let room = LONGEST.saturating_sub(pointer.len()).max(NEVER_CUT);
    if segment.len() > room {
        let end = (0..=room).rfind(|&end| segment.is_char_boundary(end)).unwrap_or(0);
        push_segment(pointer, &segment[..end]);
        return pointer.push('…');
    }
    pointer.push('/');
    if !segment.bytes().any(|byte| byte == b'~' || byte == b'/') {
        return pointer.push_str(segment);
    }
    for character in segment.chars() {
        match character {
            '~' => pointer.push_str("~0"),
            '/' => pointer.push_str("~1"),
            other => pointer.push(other),
        }
    }
}

/// The keys and indices of a pointer.
pub fn segments(pointer: &str) -> impl Iterator<Item = String> {
    pointer.split('/').skip(1).map(|segment| segment.replace("~1", "/").replace("~0", "~"))
}

impl<'a> Value<'a> {
    pub fn at_pointer(self, pointer: &str) -> Option<Value<'a>> {
        segments(pointer).try_fold(self, |value, segment| {
            value.get(&segment).or_else(|| value.items().nth(segment.parse().ok()?))
        })
    }
}

/// The pointers of the values below a root.
pub struct Pointers<'a> {
    root: Value<'a>,
    /// For each node from the root on: its container and its position there. Filled on first use.
    parents: Vec<(u32, u32)>,
}

impl<'a> Pointers<'a> {
    pub fn new(root: Value<'a>) -> Self {
        Self { root, parents: Vec::new() }
    }

    /// The pointer of the value with this index, or of the member whose key has it.
    pub fn of(&mut self, mut index: u32) -> String {
        let (document, first) = (self.root.document(), self.root.index());
        if index <= first || index >= self.root.end_index() {
            return String::new();
        }
        if self.parents.is_empty() {
            self.find_parents();
        }
        let mut steps = Vec::new();
        while index != first {
            let step = self.parents[(index - first) as usize];
            steps.push(step);
            index = step.0;
        }
        let mut pointer = String::with_capacity(64);
        for &(container, position) in steps.iter().rev() {
            match document.value(container).kind() {
                Type::Object => push_segment(
                    &mut pointer,
                    document.value(position).as_str().unwrap_or_default(),
                ),
                _ => push_segment(&mut pointer, &position.to_string()),
            }
        }
        pointer
    }

    /// In an object, the position is the index of the key.
    fn find_parents(&mut self) {
        let (document, first, end) =
            (self.root.document(), self.root.index(), self.root.end_index());
        self.parents = vec![(first, 0); (end - first) as usize];
        for index in first..end {
            let container = document.value(index);
            for (position, item) in (0..).zip(container.items()) {
                self.parents[(item.index() - first) as usize] = (index, position);
            }
            for key in container.written_members().map(|member| member.key.index()) {
                self.parents[(key - first) as usize..][..2].fill((index, key));
            }
        }
    }
}
