//! Turns CSV files and workbooks into Catena-X Industry Core payloads, and names each mistake by
//! its cell. Rows only become payloads here; the core converts and checks them.

#![forbid(unsafe_code)]

// In this order: each module uses only those above it.
pub mod limits;

mod options;

mod result;

#[cfg(feature = "import")]
mod budget;

#[cfg(feature = "import")]
mod grid;

#[cfg(feature = "import")]
mod read;

#[cfg(feature = "import")]
mod log;

#[cfg(feature = "import")]
mod layout;

#[cfg(feature = "import")]
mod values;

#[cfg(feature = "import")]
mod build;

#[cfg(feature = "import")]
mod survey;

#[cfg(feature = "import")]
mod plan;

#[cfg(feature = "import")]
mod import;

#[cfg(feature = "import")]
mod template;

pub use options::ImportOptions;
pub use result::{
    Import, SheetChange, SheetColumn, SheetPayload, SheetProblem, SheetRow, SheetSummary,
};
#[cfg(feature = "import")]
pub use {import::Importer, template::workbook_template};
