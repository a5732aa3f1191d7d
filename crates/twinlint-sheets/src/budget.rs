//! Holds files to the limits, before they take any room.

use crate::limits::{MAX_CELLS, MAX_FILE_BYTES, MAX_ROWS, MAX_SHEETS, MAX_UNPACKED_BYTES};

const MAX_GROWTH: usize = 250;
const ALWAYS_ALLOWED_BYTES: usize = 16 << 20;

/// Why a file is not read.
#[derive(Debug)]
pub struct Refusal {
    pub message: String,
    pub help: &'static str,
}

impl Refusal {
    pub fn too_large(message: String) -> Self {
        Self { message, help: "delete what is not needed, or split the list and import each part" }
    }

    pub fn oversized() -> Self {
        Self::too_large(format!("the file is larger than {} MiB", MAX_FILE_BYTES >> 20))
    }

    pub fn damaged(cause: impl std::fmt::Display) -> Self {
        let cause: String = cause.to_string().chars().take(200).collect();
        Self {
            message: format!("the workbook is damaged ({})", twinlint::words::printable(&cause)),
            help: "open it in a spreadsheet program, and save it again",
        }
    }

    pub fn locked() -> Self {
        Self {
            message: "the workbook is protected by a password".to_owned(),
            help: "save a copy without the password",
        }
    }
}

/// What has been used so far.
#[derive(Clone, Default)]
pub struct Budget {
    rows: usize,
    cells: usize,
    /// Of the file that is being read.
    bytes: usize,
    room: usize,
}

impl Budget {
    /// A small file gets little room, so that it cannot cost much whatever it claims.
    pub fn open(&mut self, size: usize) -> Result<(), Refusal> {
        self.bytes = 0;
        self.room = size.saturating_mul(MAX_GROWTH).clamp(ALWAYS_ALLOWED_BYTES, MAX_UNPACKED_BYTES);
        if size > MAX_FILE_BYTES { Err(Refusal::oversized()) } else { Ok(()) }
    }

    /// Whether the file may unpack to this.
    pub fn allows(&self, bytes: u64) -> Result<(), Refusal> {
        if bytes <= self.room as u64 {
            return Ok(());
        }
        let most = self.room >> 20;
        Err(Refusal::too_large(format!(
            "the file unpacks to more than {most} MiB, the limit for one of its size"
        )))
    }

    pub fn spend(&mut self, rows: usize, cells: usize, bytes: usize) -> Result<(), Refusal> {
        self.rows = self.rows.saturating_add(rows);
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes);
        if self.rows > MAX_ROWS {
            return Err(Refusal::too_large(format!("the limit is {MAX_ROWS} rows")));
        }
        if self.cells > MAX_CELLS {
            return Err(Refusal::too_large(format!("the limit is {MAX_CELLS} cells")));
        }
        self.allows(self.bytes as u64)
    }

    pub fn allows_sheets(count: usize) -> Result<(), Refusal> {
        if count > MAX_SHEETS {
            return Err(Refusal::too_large(format!("the limit is {MAX_SHEETS} sheets")));
        }
        Ok(())
    }

    /// How many things of this size the file has room for.
    pub fn room_for(&self, size: usize) -> usize {
        self.room / size
    }
}
