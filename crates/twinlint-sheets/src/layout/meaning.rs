//! From the text of a header to a field, in any case and spacing.

use std::collections::{BTreeMap, HashMap};

use twinlint::error::{Error, ErrorCode};
use twinlint::model::value::CUSTOM_KEY;
use twinlint::words::{closest, quote};

use super::end::End;
use super::field::{Field, NAMES};
use super::kind::Kind;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meaning {
    pub field: Field,
    pub end: Option<End>,
    /// The whole key of a [`Field::CustomKey`].
    pub key: Option<String>,
}

/// What may stand before a name, as in `childItems.quantity.value`. Longer ones come first.
const PREFIXES: &[(&str, Option<End>)] = &[
    ("parentitems", Some(End::Parent)),
    ("parentparts", Some(End::Parent)),
    ("parent", Some(End::Parent)),
    ("childitems", Some(End::Child)),
    ("childparts", Some(End::Child)),
    ("child", Some(End::Child)),
    ("localidentifiers", None),
    ("manufacturinginformation", None),
    ("parttypeinformation", None),
    ("partclassification", None),
    ("partsitesinformationasplanned", None),
    ("sites", None),
    ("quantity", None),
    ("validityperiod", None),
];
const LONGEST_HEADER: usize = 200;

impl Meaning {
    pub fn new(field: Field, end: Option<End>) -> Self {
        Self { field, end, key: None }
    }

    /// Our own header for it, such as `childPartInstanceId`.
    pub fn name(&self) -> String {
        let name = self.key.as_deref().unwrap_or(self.field.name());
        match self.end {
            Some(end) => [end.name(), &name[..1].to_ascii_uppercase(), &name[1..]].concat(),
            None => name.to_owned(),
        }
    }
}

/// The names that a column can be given.
pub fn field_names() -> Vec<String> {
    let is_offered = |field: &Field| !matches!(field, Field::LifecycleContext | Field::DatatypeUri);
    let fields = NAMES.iter().map(|(field, _)| *field).filter(is_offered);
    let at = |end: Option<End>| {
        let fitting = fields.clone().filter(move |field| end.is_none() || field.identifies());
        fitting.map(move |field| Meaning::new(field, end).name())
    };
    [None, Some(End::Parent), Some(End::Child)].into_iter().flat_map(at).collect()
}

/// A header without what may vary: case, spaces and punctuation.
pub fn letters(header: &str) -> String {
    let kept = header.chars().take(LONGEST_HEADER).filter(|c| c.is_alphanumeric());
    kept.flat_map(char::to_lowercase).collect()
}

/// The known headers, and the user's own.
pub struct Vocabulary {
    fields: HashMap<String, Field>,
    /// Without a meaning, the column is left out.
    own: HashMap<String, Option<Meaning>>,
}

impl Vocabulary {
    pub fn new(columns: &BTreeMap<String, String>) -> Result<Self, Error> {
        let names =
            NAMES.iter().flat_map(|(field, names)| names.iter().map(|n| (letters(n), *field)));
        let mut vocabulary = Self { fields: names.collect(), own: HashMap::new() };
        for (header, name) in columns {
            let meaning = vocabulary.known(name);
            if meaning.is_none() && !name.trim().is_empty() {
                let advice = match vocabulary.suggest(name) {
                    Some(meant) => format!("did you mean {meant}?"),
                    None => format!("the fields are {}", field_names().join(", ")),
                };
                let message = format!(
                    "the column {} is given the field {}, which does not exist; {advice}",
                    quote(header),
                    quote(name)
                );
                return Err(Error::new(ErrorCode::InvalidOption, message));
            }
            vocabulary.own.insert(Self::own_key(header), meaning);
        }
        Ok(vocabulary)
    }

    /// Headers such as `#` have no letters to go by.
    pub fn own_key(header: &str) -> String {
        Some(letters(header)).filter(|key| !key.is_empty()).unwrap_or_else(|| header.trim().into())
    }

    pub fn meaning(&self, header: &str) -> Option<Meaning> {
        self.own.get(&Self::own_key(header)).cloned().unwrap_or_else(|| self.known(header))
    }

    pub fn is_left_out(&self, header: &str) -> bool {
        self.own.get(&Self::own_key(header)) == Some(&None)
    }

    pub fn suggest(&self, header: &str) -> Option<String> {
        let spellings = ["", "parent", "child"].into_iter().flat_map(|prefix| {
            NAMES
                .iter()
                .flat_map(|(_, names)| *names)
                .map(move |name| [prefix, &letters(name)].concat())
        });
        let spellings: Vec<_> = spellings.collect();
        let meant = closest(&letters(header), spellings.iter().map(String::as_str))?;
        Some(self.known(meant)?.name())
    }

    fn known(&self, header: &str) -> Option<Meaning> {
        if let Some((_, name)) =
            header.split_once(':').filter(|(word, _)| letters(word) == "customkey")
        {
            let key = Some([CUSTOM_KEY, name.trim()].concat());
            return Some(Meaning { key, ..Meaning::new(Field::CustomKey, None) });
        }
        let all = letters(header);
        let (mut rest, mut end) = (all.as_str(), None);
        loop {
            if let Some(&field) = self.fields.get(rest) {
                // A parent's name, date or customer is not the part's own.
                let is_of_link = field != Field::Customer && !Kind::is_of_parts(field);
                let fits = end.is_none() || field.identifies() || is_of_link;
                return fits.then(|| Meaning::new(field, end));
            }
            let (prefix, side) = PREFIXES.iter().find(|(prefix, _)| rest.starts_with(prefix))?;
            (rest, end) = (&rest[prefix.len()..], end.or(*side));
        }
    }
}
