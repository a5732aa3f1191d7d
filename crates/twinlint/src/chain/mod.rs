//! A set as a data chain: the checks between its documents, walks, exports and lookups.

mod export;
mod graph;
mod lookup;
mod report;

use std::cell::OnceCell;
use std::collections::HashMap;

use serde::Deserialize;

pub use graph::{Direction, Graph, GraphLink, GraphOptions, GraphPart};
pub use lookup::{LookupMatch, LookupOptions};
pub use report::{ChainCounts, ChainDocument, ChainFindings};

use crate::error::Error;
use crate::json::{Input, Source};
use crate::model::Release;
use crate::records::Record;
use crate::rules::{Findings, Level, Settings};
use crate::set::{ChainInput, Reader, Set};
use crate::validate::{ValidateOptions, Validator};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct ChainOptions {
    /// Warnings make the chain invalid too.
    pub strict: Option<bool>,
    /// The level of single rules, by id.
    pub rules: Option<HashMap<String, Level>>,
    /// The release of the standards, which says what is mandatory. By default 24.05.
    pub release: Option<Release>,
}

/// Any mix of payloads, twins and notifications.
pub struct Chain {
    validator: Validator,
    set: Set,
    inputs: u32,
    keeps_texts: bool,
    index: OnceCell<lookup::Index>,
}

impl Chain {
    pub fn new(options: ChainOptions) -> Result<Self, Error> {
        let ChainOptions { strict, rules, release } = options;
        let options = ValidateOptions { strict, rules, release, ..Default::default() };
        Ok(Self {
            validator: Validator::new(&options)?,
            set: Set::default(),
            inputs: 0,
            keeps_texts: false,
            index: OnceCell::new(),
        })
    }

    /// [`Set::text`] will have every document that could be read.
    pub fn keeping_texts(self) -> Self {
        Self { keeps_texts: true, ..self }
    }

    pub fn release(&self) -> Release {
        self.validator.settings.release
    }

    pub fn set(&self) -> &Set {
        &self.set
    }

    pub fn add<'a>(&mut self, input: impl Into<Input<'a>>, about: &ChainInput) {
        self.inputs += 1;
        let keeps_texts = self.keeps_texts;
        self.read(
            input.into(),
            self.inputs - 1,
            about,
            &mut |validator, reader, source, record| {
                let findings = Findings::new(&validator.verdict_settings, 0);
                reader.read(record, &validator.check_record(source, record, findings).recognised());
                if keeps_texts {
                    reader.keep_text(record);
                }
            },
        );
    }

    /// [`Set::read`], with the validator at hand.
    pub(crate) fn read(
        &mut self,
        text: Input,
        input: u32,
        about: &ChainInput,
        visit: &mut dyn FnMut(&Validator, &mut Reader, &Source, &Record),
    ) {
        self.index.take();
        self.set.read(text, input, about, &mut |reader, source, record| {
            visit(&self.validator, reader, source, record)
        });
    }

    pub(crate) fn set_with_settings(&mut self) -> (&mut Set, &Settings) {
        (&mut self.set, &self.validator.settings)
    }
}
