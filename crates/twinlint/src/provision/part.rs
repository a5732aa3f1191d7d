//! One part, from what was given to its lines in the folder.

use super::earlier::EarlierPart;
use super::folder::{TWINS, payloads_path};
use super::gaps::Gap;
use super::inputs::OwnPart;
use super::journal::change;
use super::notes;
use super::payloads::Payload;
use super::run::Run;
use super::twin::Twin;
use super::visibility::AssetIds;
use crate::convert::ChangeKind;
use crate::identity::asset_ids::{self, AssetIdOptions, Pairs};
use crate::identity::part_id;
use crate::json::{Document, Layout, Value};
use crate::model::Subject;

const UNDESCRIBED: Gap = Gap::in_input(
    "part has no payload that says what it is",
    "parts have no payload that says what they are",
);
const UNIDENTIFIED: Gap =
    Gap::in_input("part lacks an ID that its twin needs", "parts lack an ID that their twins need");

impl Run<'_> {
    /// Where it gives nothing, the journal has the reasons.
    pub fn add_part(&mut self, mut part: OwnPart, earlier: Option<EarlierPart>) -> Option<()> {
        self.recall_twin(&mut part, earlier.as_ref());
        let first = part.payloads.first().map(|given| given.source.clone());
        let count = part.twins.len() + part.payloads.len();
        // Both are tried, so that all that is missing is asked for at once.
        let payloads = self.payloads(&mut part);
        let given = part.twins.split_first().map(|(twin, others)| self.refreshed(twin, others));
        let mut payloads = payloads?;
        if let Some(earlier) = &earlier {
            self.recall_payloads(&part, earlier, &mut payloads)?;
        }
        payloads.sort_by_cached_key(|payload| {
            (usize::from(!payload.model.subject().is_part()), payload.model.position())
        });
        payloads.iter_mut().for_each(|payload| self.align(payload, &part));
        if payloads.is_empty() && part.empty.len() == count {
            return Some(());
        }
        let source = part.twins.first().map(|twin| &twin.source);
        let source =
            source.or(payloads.first().map(|payload| &payload.source)).or(first.as_ref())?.clone();
        let (kind, pairs, own_id) = self.identify(&part, payloads.first(), &source)?;
        let given = match &given {
            Some(text) => Some(Document::parse(text.as_ref()?).ok()?),
            None => None,
        };
        let earlier = earlier.as_ref().and_then(|earlier| Document::parse(&earlier.twin).ok());
        let [given, earlier] = [&given, &earlier].map(|twin| twin.as_ref().map(Document::root));

        let global_id = given.and_then(part_id).and_then(Value::as_str).unwrap_or(&own_id);
        let mut ids = self.asset_ids(&part, given, (kind, &pairs), &payloads);
        ids.changes.drain(..).for_each(|done| self.journal.change(&source, done));
        let id = [given, earlier].into_iter().find_map(|twin| twin?.text("id"));
        let id = id.map_or_else(|| self.ids.new_uuid(), str::to_owned);
        let customers = ids.customers();
        let twin = Twin { id, global_id, part: &part, source: &source, customers, given, earlier };
        let descriptor = self.descriptor(&twin, &ids, &payloads)?;

        let line = descriptor.to_text(Layout::COMPACT);
        self.folder.add_line(TWINS, &line, Some(&source));
        for payload in &payloads {
            let path = payloads_path(payload.model);
            self.folder.add_line(&path, &payload.text(), Some(&payload.source));
        }
        self.announce(&twin, &ids, kind);
        self.account_for(twin, &line);
        Some(())
    }

    /// The kind of part, the IDs that its twin must have, and its Catena-X ID.
    fn identify(
        &mut self,
        part: &OwnPart,
        first: Option<&Payload>,
        source: &str,
    ) -> Option<(Subject, Pairs, String)> {
        let Some(payload) = first.filter(|payload| payload.model.subject().is_part()) else {
            let message = format!(
                "{} needs a SerialPart, Batch, JustInSequencePart or PartTypeInformation",
                part.name
            );
            self.journal.gaps.add(UNDESCRIBED, source, &message);
            return None;
        };
        if let Some(doubt) = part.doubt {
            let values = [None, Some((*part.manufacturer).into())];
            self.journal.change(&payload.source, change(ChangeKind::Assumed, "", values, doubt));
        }
        let options = AssetIdOptions {
            manufacturer_id: Some(part.manufacturer.to_string()),
            separator: self.plan.separator.clone(),
            ..AssetIdOptions::default()
        };
        let (text, kind) = (payload.text(), payload.model.subject());
        let document = Document::parse(&text).ok()?;
        let pairs = asset_ids::pairs(document.root(), &options)
            .map_err(|fault| self.journal.gaps.add(UNIDENTIFIED, &payload.source, &fault.message));
        Some((kind, pairs.ok()?, part_id(document.root())?.as_str()?.to_owned()))
    }

    fn account_for(&mut self, twin: Twin, line: &str) {
        let part = twin.part;
        let name = || part.name.clone();
        self.counts.parts += 1;
        if twin.customers.is_empty() {
            self.counts.without_customer += 1;
            self.journal.note(notes::NO_CUSTOMER, name);
        }
        match twin.earlier {
            None => self.counts.added += 1,
            Some(earlier) => {
                if AssetIds::new(Some(earlier), &part.manufacturer).customers() != twin.customers {
                    self.journal.note(notes::OTHER_CUSTOMERS, name);
                }
                if let Some(id) = earlier.text("id").filter(|id| *id != twin.id) {
                    self.journal.note(notes::OTHER_TWIN, || id.to_owned());
                } else if earlier.raw() != line {
                    self.journal.note(notes::CHANGED_TWIN, name);
                }
            }
        }
        self.customers.extend(twin.customers);
    }
}
