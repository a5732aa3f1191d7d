//! The exports of the default module. No logic lives here.

mod operations;

use std::cell::RefCell;

use twinlint::{Chain, Converter, Graph, Validator, Verdict};
use twinlint_abi::{Handles, json, reply, serve, with_input};

enum Object {
    Validator(Validator),
    Converter(Box<Converter>),
    /// With what is left to hand over of the graph that was asked for last.
    Chain(Box<Chain>, Graph),
}

thread_local! {
    static OBJECTS: RefCell<Handles<Object>> = const { RefCell::new(Handles::EMPTY) };
}

#[inline]
fn with_validator<T>(handle: usize, run: impl FnOnce(&Validator) -> T) -> T {
    OBJECTS.with_borrow_mut(|objects| match objects.get(handle) {
        Some(Object::Validator(validator)) => run(validator),
        _ => unreachable!("the package passes only handles that it opened"),
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn is_valid(handle: usize, kind: u32, length: usize) -> bool {
    with_validator(handle, |validator| with_input(kind, length, |input| validator.is_valid(input)))
}

/// A document without findings needs no JSON: the result is its model's position, doubled, plus
/// one if it was detected. Anything else is a status.
#[unsafe(no_mangle)]
pub extern "C" fn validate(handle: usize, kind: u32, length: usize) -> i32 {
    match with_validator(handle, |validator| {
        with_input(kind, length, |input| validator.verdict(input))
    }) {
        Verdict::Clean { model, detected } => (model.position() * 2 + usize::from(detected)) as i32,
        Verdict::Report(report) => reply(json(&report)),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn call(handle: usize, kind: u32, length: usize, request_length: usize) -> i32 {
    OBJECTS.with_borrow_mut(|objects| {
        serve(kind, length, request_length, |request| operations::run(request, objects, handle))
    })
}
