//! The one ID by which any part instance is looked up (CX-0127 §2.1.4).

use serde::{Deserialize, Serialize};

use super::Identifiers;
use crate::error::{Error, ErrorCode};
use crate::json::{Input, Locator, Source};
use crate::model::Subject;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct IntrinsicIdOptions {
    /// Joins the identifiers of a just-in-sequence part. The default is `-`; partners must agree.
    pub separator: Option<String>,
    /// For inputs with many documents: whether there is one on each line. Without it, the text shows.
    pub ndjson: Option<bool>,
}

/// The intrinsic ID of one of many documents, or why it has none.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct FoundId {
    /// Where the document starts.
    pub line: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub intrinsic_id: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
}

/// From a payload of any version, a shell descriptor or a plain object of identifiers.
pub fn intrinsic_id<'a>(
    input: impl Into<Input<'a>>,
    options: &IntrinsicIdOptions,
) -> Result<String, Error> {
    let source = Source::new(input.into())?;
    let document = source.parse()?;
    let identifiers = Identifiers::of(document.root());
    identifiers.intrinsic_id(identifiers.subject(), options.separator.as_deref())
}

/// For each document of an array, NDJSON, a registry's page or a test data container.
pub fn intrinsic_ids<'a>(
    input: impl Into<Input<'a>>,
    options: &IntrinsicIdOptions,
) -> Vec<FoundId> {
    let found = |line, id: Result<String, Error>| FoundId {
        line,
        error: id.as_ref().err().map(Error::to_string),
        intrinsic_id: id.ok(),
    };
    let source = match Source::new(input.into()) {
        Ok(source) => source,
        Err(fatal) => return vec![found(1, Err(fatal.into()))],
    };
    let (mut locator, mut ids) = (Locator::new(&source.text), Vec::new());
    crate::records::for_each(&source, options.ndjson, &mut |record| {
        let (start, id) = match record {
            Ok(record) => {
                let identifiers = Identifiers::of(record.value);
                (
                    record.value.span().start,
                    identifiers.intrinsic_id(identifiers.subject(), options.separator.as_deref()),
                )
            }
            Err(unreadable) => (unreadable.region.start, Err(unreadable.fatal.into())),
        };
        ids.push(found(locator.position(start).line, id));
    });
    ids
}

impl Identifiers<'_> {
    pub fn intrinsic_id(
        &self,
        subject: Option<Subject>,
        separator: Option<&str>,
    ) -> Result<String, Error> {
        let parts = match subject {
            Some(Subject::JisPart) if self.first("jisNumber").is_some() => {
                vec![
                    self.only("jisNumber")?,
                    self.only("parentOrderNumber")?,
                    self.only("jisCallDate")?,
                ]
            }
            Some(Subject::Batch) if self.first("batchId").is_some() => vec![self.only("batchId")?],
            Some(Subject::SerialPart | Subject::Batch)
                if self.first("partInstanceId").is_some() =>
            {
                vec![self.only("partInstanceId")?]
            }
            _ => vec![self.only("intrinsicId")?],
        };
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        if parts.is_empty() {
            let needed = subject
                .and_then(Subject::number_key)
                .unwrap_or("partInstanceId, batchId or jisNumber");
            return Err(Error::new(
                ErrorCode::MissingIdentifier,
                format!("there is no {needed} to make an intrinsicId from"),
            ));
        }
        Ok(parts.join(separator.unwrap_or("-")))
    }
}
