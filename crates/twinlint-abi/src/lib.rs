//! How the modules talk to `pkg/src/engine.ts`: numbers as arguments, and two buffers.
//!
//! JavaScript writes the input, and after it a request, into the buffer that `reserve` gives.
//! A request is an operation's name, a space, and its options as JSON. The answer is JSON or
//! plain text in the buffer that `output` gives. The modules import nothing.

use std::cell::RefCell;

use serde::Serialize;
use serde::de::DeserializeOwned;
use twinlint::json::{Document, Input};
use twinlint::{Error, ErrorCode, Fresh};

thread_local! {
    static INPUT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static OUTPUT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes the input buffer at least this long, keeping its content, and tells where it is.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    INPUT.with_borrow_mut(|buffer| {
        if length <= buffer.len() {
            return buffer.as_mut_ptr();
        }
        buffer.reserve_exact(length - buffer.len());
        buffer.resize(length, 0);
        // Memory otherwise grows a page at a time, and each step may make JavaScript collect garbage.
        let mut room = Vec::<u8>::new();
        if room.try_reserve_exact(length.saturating_mul(2)).is_ok() {
            std::hint::black_box(&room);
        }
        buffer.as_mut_ptr()
    })
}

/// Frees the input buffer for other uses.
#[unsafe(no_mangle)]
pub extern "C" fn release() {
    INPUT.take();
}

#[unsafe(no_mangle)]
pub extern "C" fn output() -> *const u8 {
    OUTPUT.with_borrow(|text| text.as_ptr())
}

#[unsafe(no_mangle)]
pub extern "C" fn output_length() -> usize {
    OUTPUT.with_borrow(Vec::len)
}

pub enum Answer {
    Json(Vec<u8>),
    Text(String),
    /// An object, a line feed, and its `text`, which is spared being escaped and unescaped.
    WithText(Vec<u8>),
}

pub struct Request<'a> {
    pub operation: &'a str,
    pub input: Input<'a>,
    options: &'a str,
    /// What follows the operation's name after an `@`: a random seed, `@`, and the time.
    fresh: &'a str,
}

/// The kinds are those of `InputKind` in `pkg/src/input.ts`.
#[inline]
fn input(kind: u32, bytes: &[u8]) -> Input<'_> {
    match kind {
        0 => std::str::from_utf8(bytes).map_or(Input::Bytes(bytes), Input::Text),
        1 => Input::Bytes(bytes),
        2 => Input::Unwritable(std::str::from_utf8(bytes).unwrap_or_default()),
        _ => Input::Oversized,
    }
}

#[inline]
pub fn with_input<T>(kind: u32, length: usize, read: impl FnOnce(Input) -> T) -> T {
    INPUT.with_borrow(|buffer| read(input(kind, &buffer[..length])))
}

/// Answers the request in the buffer. The status is that of `Status` in `pkg/src/engine.ts`.
pub fn serve(
    kind: u32,
    length: usize,
    request_length: usize,
    run: impl FnOnce(&Request) -> Result<Answer, Error>,
) -> i32 {
    let result = INPUT.with_borrow(|buffer| {
        let request =
            std::str::from_utf8(&buffer[length..length + request_length]).unwrap_or_default();
        let (operation, options) = request.split_once(' ').unwrap_or((request, "{}"));
        let (operation, fresh) = operation.split_once('@').unwrap_or((operation, ""));
        run(&Request { operation, fresh, input: input(kind, &buffer[..length]), options })
    });
    reply(result)
}

pub fn reply(result: Result<Answer, Error>) -> i32 {
    let (status, text) = match result {
        Ok(Answer::Json(text)) => (-1, text),
        Ok(Answer::Text(text)) => (-2, text.into_bytes()),
        Ok(Answer::WithText(bytes)) => (-4, bytes),
        Err(error) => (-3, serde_json::to_vec(&error).unwrap_or_default()),
    };
    OUTPUT.set(text);
    status
}

pub fn json(value: &impl Serialize) -> Result<Answer, Error> {
    let mut bytes = Vec::with_capacity(2048);
    serde_json::to_writer(&mut bytes, value)
        .map(|()| Answer::Json(bytes))
        .map_err(|error| Error::new(ErrorCode::Internal, error.to_string()))
}

/// `value` has given its `text` up.
pub fn with_text(value: &impl Serialize, text: &str) -> Result<Answer, Error> {
    let Answer::Json(mut bytes) = json(value)? else { unreachable!("`json` gives JSON") };
    bytes.push(b'\n');
    bytes.extend_from_slice(text.as_bytes());
    Ok(Answer::WithText(bytes))
}

impl Request<'_> {
    pub fn options<T: DeserializeOwned>(&self) -> Result<T, Error> {
        T::deserialize(self.parsed_options()?.root())
    }

    #[inline(never)]
    fn parsed_options(&self) -> Result<Document<'_>, Error> {
        Document::parse(self.options).map_err(|fatal| {
            Error::new(ErrorCode::InvalidOption, format!("bad options: {}", fatal.message))
        })
    }

    pub fn fresh(&self) -> Fresh {
        let (seed, now) = self.fresh.split_once('@').unwrap_or_default();
        Fresh { seed: seed.to_owned(), now: now.to_owned() }
    }

    pub fn unknown(&self) -> Error {
        Error::new(
            ErrorCode::Internal,
            format!("this wasm module is from another version: it lacks {}", self.operation),
        )
    }
}

/// Objects that JavaScript holds by number between calls.
pub struct Handles<T>(Vec<Option<T>>);

impl<T> Handles<T> {
    pub const EMPTY: Self = Self(Vec::new());

    pub fn open(&mut self, object: T) -> Result<Answer, Error> {
        let handle = self.0.iter().position(Option::is_none).unwrap_or_else(|| {
            self.0.push(None);
            self.0.len() - 1
        });
        self.0[handle] = Some(object);
        json(&handle)
    }

    #[inline]
    pub fn get(&mut self, handle: usize) -> Option<&mut T> {
        self.0.get_mut(handle)?.as_mut()
    }

    pub fn close(&mut self, handle: usize) -> Result<Answer, Error> {
        json(&self.0.get_mut(handle).and_then(Option::take).is_some())
    }
}
