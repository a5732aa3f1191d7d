//! The module behind `twinlint/schemas`: the `jsonschema` crate, with twinlint's reader and reports.

mod schema;
#[cfg(target_arch = "wasm32")]
mod seeds;
mod template;
mod wording;

use std::cell::RefCell;

use schema::Schema;
use twinlint::{Error, ForeignValidator, ValidateOptions};
use twinlint_abi::{Answer, Handles, Request, json, serve};

thread_local! {
    static SCHEMAS: RefCell<Handles<(Schema, ForeignValidator)>> = const { RefCell::new(Handles::EMPTY) };
}

#[unsafe(no_mangle)]
pub extern "C" fn call(handle: usize, kind: u32, length: usize, request_length: usize) -> i32 {
    SCHEMAS.with_borrow_mut(|schemas| {
        serve(kind, length, request_length, |request| run(request, schemas, handle))
    })
}

fn run(
    request: &Request,
    schemas: &mut Handles<(Schema, ForeignValidator)>,
    handle: usize,
) -> Result<Answer, Error> {
    let input = request.input;
    match (request.operation, schemas.get(handle)) {
        ("schema", _) => {
            let schema = Schema::read(input)?;
            let validator = ForeignValidator::new(schema.name(), &request.options()?)?;
            schemas.open((schema, validator))
        }
        ("schema.validate", Some((schema, validator))) => {
            json(&validator.validate(input, &|document| schema.check(document)))
        }
        ("schema.validateAll", Some((schema, validator))) => {
            let ndjson = request.options::<ValidateOptions>()?.ndjson;
            json(&validator.validate_all(input, ndjson, &|document| schema.check(document)))
        }
        ("checkTemplate", _) => {
            let validator = ForeignValidator::new("DataChain".to_owned(), &request.options()?)?;
            json(&validator.validate(input, &template::check))
        }
        _ => Err(request.unknown()),
    }
}
