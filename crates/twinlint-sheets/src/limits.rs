//! How much one import may hold.

/// The largest file.
pub const MAX_FILE_BYTES: usize = 128 << 20;
/// The most that a file may unpack to.
pub const MAX_UNPACKED_BYTES: usize = 512 << 20;
/// Rows and cells that are not empty, in all files together.
pub const MAX_ROWS: usize = 500_000;
pub const MAX_CELLS: usize = 8_000_000;
/// That are read, in one sheet.
pub const MAX_COLUMNS: usize = 128;
/// In one workbook.
pub const MAX_SHEETS: usize = 256;
/// The most errors in a result, and the most warnings and changes.
pub const MAX_PROBLEMS: usize = 10_000;
