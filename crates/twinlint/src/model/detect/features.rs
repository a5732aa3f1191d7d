//! Every property of every aspect model as one bit, so that a payload is compared with all
//! models at once.

use std::sync::LazyLock;

use crate::json::{Type, Value, same_bytes};
use crate::model::{Field, Model, Release};
use crate::words::{closest, same_letters};

/// A set of property paths.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Paths([u64; 3]);

impl Paths {
    fn insert(&mut self, path: usize) {
        self.0[path / 64] |= 1 << (path % 64);
    }

    fn add(&mut self, other: Self) {
        self.0 = [self.0[0] | other.0[0], self.0[1] | other.0[1], self.0[2] | other.0[2]];
    }

    pub fn and(self, other: Self) -> Self {
        Self([self.0[0] & other.0[0], self.0[1] & other.0[1], self.0[2] & other.0[2]])
    }

    pub fn without(self, other: Self) -> Self {
        self.and(Self([!other.0[0], !other.0[1], !other.0[2]]))
    }

    pub fn is_empty(self) -> bool {
        self.0[0] | self.0[1] | self.0[2] == 0
    }

    pub fn count(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones() + self.0[2].count_ones()
    }
}

/// A property path that some model has. The first is the root.
#[derive(Default)]
struct Path {
    children: Vec<(&'static str, usize)>,
    child_set: Paths,
}

/// The paths of one model.
pub struct Profile {
    pub model: Model,
    /// For each release.
    pub is_mandatory: [bool; Release::ALL.len()],
    pub known: Paths,
    pub required: Paths,
    /// Paths that only other models have, in an object that this one has.
    pub foreign: Paths,
}

impl Profile {
    /// How many required properties are absent from the objects that the payload has.
    pub fn missing(&self, features: &Features) -> u32 {
        self.required.and(features.possible).without(features.present).count()
    }

    /// Whether the payload has what is required, and nothing that only other models have.
    pub fn is_complete(&self, features: &Features) -> bool {
        self.missing(features) == 0 && features.present.without(self.known).is_empty()
    }
}

pub struct Index {
    paths: Vec<Path>,
    pub profiles: Vec<Profile>,
}

/// The paths of one payload.
#[derive(Default)]
pub struct Features {
    pub present: Paths,
    /// All that could stand in the objects that the payload has.
    pub possible: Paths,
    /// Properties at the top that no model has.
    pub strangers: usize,
    /// At any depth.
    pub has_strangers: bool,
}

pub static INDEX: LazyLock<Index> = LazyLock::new(Index::build);

/// No model tells itself apart below this depth, and batteries nest without end.
const DEPTH: usize = 4;

/// An object with more unknown names than this is not one with a few typos.
const MOST_TYPOS: usize = 64;

impl Index {
    fn build() -> Self {
        let mut index = Self { paths: vec![Path::default()], profiles: Vec::new() };
        let mut objects = Vec::new();
        for model in
            Model::all().filter(|model| model.family.is_aspect() && !model.is_industry_core())
        {
            let mut profile = Profile {
                model,
                is_mandatory: Release::ALL
                    .map(|release| model.named_in(release).is_mandatory_in(release)),
                known: Paths::default(),
                required: Paths::default(),
                foreign: Paths::default(),
            };
            let mut own_objects = Vec::new();
            index.add_fields(0, model.shape().fields(), DEPTH, &mut profile, &mut own_objects);
            index.profiles.push(profile);
            objects.push(own_objects);
        }
        for (profile, objects) in index.profiles.iter_mut().zip(objects) {
            for object in objects {
                profile.foreign.add(index.paths[object].child_set.without(profile.known));
            }
        }
        index
    }

    fn add_fields(
        &mut self,
        parent: usize,
        fields: &[Field],
        depth: usize,
        profile: &mut Profile,
        seen: &mut Vec<usize>,
    ) {
        seen.push(parent);
        for field in fields.iter().filter(|_| depth > 0) {
            let path = self.paths[parent].find(field.name).unwrap_or_else(|| {
                let path = self.paths.len();
                self.paths.push(Path::default());
                self.paths[parent].children.push((field.name, path));
                self.paths[parent].child_set.insert(path);
                path
            });
            profile.known.insert(path);
            if field.required {
                profile.required.insert(path);
            }
            self.add_fields(path, field.shape.fields(), depth - 1, profile, seen);
        }
    }

    pub fn top_level(&self) -> Paths {
        self.paths[0].child_set
    }

    pub fn top_level_named(&self, names: &[&str]) -> Paths {
        let mut paths = Paths::default();
        names
            .iter()
            .filter_map(|name| self.paths[0].find(name))
            .for_each(|path| paths.insert(path));
        paths
    }

    /// Whether any model has such a property, at any depth.
    pub fn knows(&self, name: &str) -> bool {
        self.paths.iter().any(|path| path.find_meant(name, false).is_some())
    }

    pub fn features(&self, payload: Value) -> Features {
        let mut features = Features::default();
        self.visit(payload, 0, &mut features);
        features
    }

    fn visit(&self, object: Value, parent: usize, features: &mut Features) {
        let path = &self.paths[parent];
        features.possible.add(path.child_set);
        for member in object.members() {
            let Some(child) = path.find_bytes(member.key.bytes()).or_else(|| {
                path.find_meant(member.name(), parent == 0 && features.strangers < MOST_TYPOS)
            }) else {
                features.strangers += usize::from(parent == 0);
                features.has_strangers = true;
                continue;
            };
            features.present.insert(child);
            match member.value.kind() {
                Type::Object => self.visit(member.value, child, features),
                Type::Array => {
                    for item in member.value.items().filter(|item| item.kind() == Type::Object) {
                        self.visit(item, child, features);
                    }
                }
                _ => {}
            }
        }
    }
}

impl Path {
    fn find(&self, name: &str) -> Option<usize> {
        self.find_bytes(name.as_bytes())
    }

    fn find_bytes(&self, name: &[u8]) -> Option<usize> {
        for &(known, child) in &self.children {
            if same_bytes(known.as_bytes(), name) {
                return Some(child);
            }
        }
        None
    }

    /// A misspelt name still shows which model was meant.
    #[cold]
    fn find_meant(&self, name: &str, allow_typos: bool) -> Option<usize> {
        let mut names = self.children.iter().map(|child| child.0);
        self.find(if allow_typos {
            closest(name, names)?
        } else {
            names.find(|known| same_letters(known, name))?
        })
    }
}
