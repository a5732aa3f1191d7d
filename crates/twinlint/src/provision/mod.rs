//! From payloads and twins of any age to a whole set that passes its audit: `convert` and the
//! builders over the index of the inputs.

mod counted;
mod earlier;
mod folder;
mod gaps;
mod ids;
mod imported;
mod inputs;
mod journal;
mod lock;
mod makers;
mod neighbours;
mod notes;
mod offers;
mod options;
mod part;
mod payloads;
mod proof;
mod pushes;
mod recall;
mod report;
mod result;
mod run;
mod submodels;
mod twin;
mod visibility;

pub use imported::ImportedChange;
pub use lock::PATH as LOCK_PATH;
pub use options::{AssetScope, ProvisionOptions};
pub use result::{
    ChangeCount, MissingExample, ProvisionChange, ProvisionCounts, ProvisionFile, ProvisionMissing,
    ProvisionNote, ProvisionProgress, ProvisionResult,
};

use earlier::Earlier;
use inputs::Inputs;
use journal::Journal;
use lock::Lock;
use makers::Makers;
use options::Plan;
use result::Progress;
use run::Run;

use crate::audit::Auditor;
use crate::build::Fresh;
use crate::convert::Converter;
use crate::error::Error;
use crate::json::Input;
use crate::model::value::zone::ZoneRules;
use crate::set::ChainInput;
use crate::validate::{ValidateOptions, Validator};

/// Takes any number of inputs, and perhaps an earlier output, and runs once.
pub struct Provisioner {
    plan: Plan,
    validator: Validator,
    converter: Converter,
    auditor: Auditor,
    inputs: Inputs,
    earlier: Earlier,
    journal: Journal,
}

impl Provisioner {
    pub fn new(options: ProvisionOptions, zones: ZoneRules) -> Result<Self, Error> {
        let mut journal = Journal::new(options.assume != Some(false));
        let release = options.release;
        Ok(Self {
            validator: Validator::new(&ValidateOptions { release, ..Default::default() })?,
            converter: Converter::with_zones(options.for_conversion(), zones)?,
            auditor: Auditor::new(options.for_audit())?,
            plan: Plan::new(options, &mut journal.gaps)?,
            inputs: Inputs::default(),
            earlier: Earlier::default(),
            journal,
        })
    }

    pub fn add<'a>(&mut self, input: impl Into<Input<'a>>, about: &ChainInput) {
        self.inputs.add(input.into(), about, &self.validator);
    }

    /// A payload from a sheet, which messages then name by its `cell`.
    pub fn add_imported<'a>(&mut self, payload: impl Into<Input<'a>>, cell: &str) {
        self.inputs.add_named(payload.into(), cell, &self.validator);
    }

    pub fn add_imported_change(&mut self, change: ImportedChange) {
        change.enter(&mut self.journal);
    }

    /// Takes the paths of all files in the output folder, and the text of the one at [`LOCK_PATH`].
    /// Gives the paths that [`Self::add_earlier`] needs, or refuses a folder that is not ours.
    pub fn open_earlier(
        &mut self,
        paths: &[String],
        lock: Option<&str>,
    ) -> Result<Vec<String>, Error> {
        let needed = self.earlier.open(paths, lock)?;
        match (&self.earlier.lock, &self.plan.manufacturer_id) {
            (Some(Lock { manufacturer_id: owner, .. }), Some(given)) if owner != given => {
                Err(earlier::refusal(format!("it holds the set of {owner}, not of {given}")))
            }
            _ => Ok(needed),
        }
    }

    /// The next bytes of a file of the earlier output.
    pub fn add_earlier(&mut self, path: &str, bytes: &[u8]) -> Result<(), Error> {
        self.earlier.add(path, bytes)
    }

    /// The files come in pieces, and only if the result is `ok`.
    pub fn run(
        mut self,
        fresh: &Fresh,
        progress: Progress,
    ) -> Result<(ProvisionResult, Vec<ProvisionFile>), Error> {
        self.earlier.close()?;
        let Self { plan, mut converter, auditor, inputs, mut earlier, mut journal, .. } = self;
        let owner = earlier.lock.as_ref().map(|lock| lock.manufacturer_id.as_str());
        let makers = Makers::new(&inputs.set, &plan, owner, &mut journal.gaps);
        let (parts, others) = inputs.sort(&makers, &mut journal);
        if parts.is_empty() && others.is_empty() {
            journal.gaps.ask(None, "the input has no payload and no twin".to_owned(), Vec::new());
        }
        others.into_iter().for_each(|(maker, given)| given.teach(&mut converter, &maker));
        earlier.teach(&mut converter, &parts, &makers.own, plan.prune);
        for (done, part) in parts.iter().enumerate() {
            progress(ProvisionProgress { phase: "linking", done, total: parts.len() });
            let documents = part.twins.iter().chain(&part.payloads);
            documents.for_each(|given| given.teach(&mut converter, &part.manufacturer));
        }

        let mut lock = earlier.lock.take().unwrap_or_default();
        lock.manufacturer_id = makers.own.to_string();
        let run = Run::new(&plan, &converter, fresh, &mut journal, lock);
        let built = run.build(parts, earlier, progress);
        drop(converter);
        let audit = proof::audit(auditor, &built.folder, &mut journal.gaps, progress);
        if makers.is_open {
            journal.gaps.keep_questions();
        }
        Ok(proof::conclude(built, audit, journal))
    }
}
