//! The options of an import, as the other modules need them.

use encoding_rs::Encoding;
use twinlint::convert::ConvertOptions;
use twinlint::error::{Error, ErrorCode};
use twinlint::model::{Named, resolve};
use twinlint::words::{join, quote};

use crate::layout::{KINDS, Kind};
use crate::options::ImportOptions;

fn invalid(message: String) -> Error {
    Error::new(ErrorCode::InvalidOption, message)
}

impl ImportOptions {
    pub(crate) fn for_convert(&self) -> ConvertOptions {
        ConvertOptions {
            assume: self.assume,
            utc_offset: self.utc_offset.clone(),
            time_zone: self.time_zone.clone(),
            business_partner: self.business_partner.clone(),
            classification_standard: self.classification_standard.clone(),
            release: self.release,
            ..ConvertOptions::default()
        }
    }

    pub(crate) fn named_model(&self) -> Result<Option<Named>, Error> {
        let named = self.model.as_deref().map(resolve).transpose()?;
        match named.filter(|named| Kind::of(named.model.subject()).is_none()) {
            Some(other) => {
                let kinds: Vec<_> = KINDS.iter().map(|kind| kind.model().family.name).collect();
                Err(invalid(format!(
                    "there is no sheet for {}; give {}",
                    other.model.family.name,
                    join(&kinds, "or")
                )))
            }
            None => Ok(named),
        }
    }

    pub(crate) fn text_encoding(&self) -> Result<Option<&'static Encoding>, Error> {
        let find = |label: &str| {
            Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
                invalid(format!(
                    "there is no encoding {}; give one such as utf-8, windows-1252 or shift_jis",
                    quote(label)
                ))
            })
        };
        self.encoding.as_deref().map(find).transpose()
    }
}
