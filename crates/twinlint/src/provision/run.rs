//! Builds the documents of a set, one part after another.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::earlier::Earlier;
use super::folder::{self, Folder};
use super::gaps::Gap;
use super::ids::Ids;
use super::inputs::OwnPart;
use super::journal::Journal;
use super::lock::Lock;
use super::notes;
use super::options::{Partners, Plan};
use super::pushes::Items;
use super::result::{Progress, ProvisionCounts, ProvisionProgress};
use crate::build::Fresh;
use crate::convert::Converter;

const UNBUILT: Gap = Gap::in_input("part cannot be built", "parts cannot be built");

pub struct Run<'a> {
    pub plan: &'a Plan,
    pub converter: &'a Converter,
    pub journal: &'a mut Journal,
    pub manufacturer: Rc<str>,
    pub ids: Ids<'a>,
    pub folder: Folder,
    /// The assets and policies that the folder has.
    pub written: HashSet<String>,
    pub items: Items,
    pub customers: Partners,
    /// The one spelling of each part's ID, by its key.
    pub spellings: HashMap<String, String>,
    /// The paths in the `values` option that no document has had a use for.
    pub unused_values: Vec<String>,
    pub lock: Lock,
    pub counts: ProvisionCounts,
}

/// What a run has built, as far as it could.
pub struct Built {
    pub folder: Folder,
    pub lock: Lock,
    pub counts: ProvisionCounts,
}

impl<'a> Run<'a> {
    pub fn new(
        plan: &'a Plan,
        converter: &'a Converter,
        fresh: &'a Fresh,
        journal: &'a mut Journal,
        mut lock: Lock,
    ) -> Self {
        Self {
            plan,
            converter,
            journal,
            manufacturer: lock.manufacturer_id.as_str().into(),
            ids: Ids::new(fresh, std::mem::take(&mut lock.ids)),
            folder: Folder::default(),
            written: HashSet::new(),
            items: Items::new(),
            customers: Partners::new(),
            spellings: HashMap::new(),
            unused_values: converter.unused_values(&[]).unwrap_or_default(),
            lock,
            counts: ProvisionCounts::default(),
        }
    }

    pub fn build(mut self, parts: Vec<OwnPart>, earlier: Earlier, progress: Progress) -> Built {
        let jobs = self.jobs(parts, earlier.parts);
        let total = jobs.len();
        for (done, (part, known)) in jobs.into_iter().enumerate() {
            progress(ProvisionProgress { phase: "building", done, total });
            let name = part.name.clone();
            // Whatever stops a part, the set must not be handed out without it.
            if self.add_part(part, known).is_none() && self.journal.gaps.is_empty() {
                self.journal.gaps.add(UNBUILT, &name, "`twinlint validate` may say why");
            }
        }
        if self.counts.parts == 0 && self.journal.gaps.is_empty() {
            self.journal.gaps.ask(
                None,
                "the input has no part to provision".to_owned(),
                Vec::new(),
            );
        }
        for path in std::mem::take(&mut self.unused_values) {
            self.journal.note(notes::UNUSED_VALUE, || path);
        }
        let customers = std::mem::take(&mut self.customers);
        if let Some(address) = &self.plan.registry {
            self.offer_registry(address, &customers);
        }
        self.write_pushes(earlier.pushes);
        let lines = |start| self.folder.lines(start);
        let counts = ProvisionCounts {
            payloads: lines(folder::PAYLOADS),
            assets: lines(folder::ASSETS),
            policies: lines(folder::POLICIES),
            contracts: lines(folder::CONTRACTS),
            pushes: lines(folder::PUSHES),
            customers: customers.len(),
            ..self.counts
        };
        self.lock.files.clear();
        self.lock.files.extend(
            self.folder.files.iter().map(|(path, file)| (path.clone(), file.origins.len())),
        );
        self.lock.ids = self.ids.kept;
        Built { folder: self.folder, lock: self.lock, counts }
    }
}
