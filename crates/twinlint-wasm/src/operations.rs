//! Each operation's name, and the function of the core that it stands for.

use twinlint::json::{Input, Source, is_ndjson};
use twinlint::model::{Model, resolve};
use twinlint::{ConvertOptions, Converter, Error, Fixer, Validator};
use twinlint_abi::{Answer, Handles, Request, json};

use crate::Object;

pub fn run(
    request: &Request,
    objects: &mut Handles<Object>,
    handle: usize,
) -> Result<Answer, Error> {
    let input = request.input;
    let model = || Ok::<_, Error>(resolve(&request.options::<String>()?)?.model);
    match (request.operation, objects.get(handle)) {
        ("validator", _) => objects.open(Object::Validator(Validator::new(&request.options()?)?)),
        ("validateAll", Some(Object::Validator(validator))) => json(&validator.validate_all(input)),
        ("converter", _) => objects.open(Object::Converter(Converter::new(request.options()?)?)),
        ("learn", Some(Object::Converter(converter))) => json(&converter.learn(input).err()),
        ("needsOthers", Some(Object::Converter(converter))) => json(&converter.needs_others()),
        ("convert", Some(Object::Converter(converter))) => json(&converter.convert(input)),
        ("convertAll", Some(Object::Converter(converter))) => {
            json(&converter.convert_all(input, request.options::<ConvertOptions>()?.ndjson))
        }
        ("convertOnce", _) => json(&Converter::new(request.options()?)?.convert(input)),
        ("convertAllOnce", _) => {
            json(&Converter::new(request.options()?)?.convert_all(input, None))
        }
        ("close", _) => objects.close(handle),
        ("fix", _) => json(&Fixer::new(request.options()?)?.fix(input)),
        ("fixAll", _) => json(&Fixer::new(request.options()?)?.fix_all(input)),
        ("intrinsicId", _) => twinlint::intrinsic_id(input, &request.options()?).map(Answer::Text),
        ("intrinsicIds", _) => json(&twinlint::intrinsic_ids(input, &request.options()?)),
        ("decodeText", _) => decode(input).map(Answer::Text),
        ("isNdjson", _) => json(&decode(input).is_ok_and(|text| is_ndjson(&text))),
        ("modelId", _) => Ok(Answer::Text(
            Model::all().nth(request.options()?).map(Model::id).unwrap_or_default(),
        )),
        ("models", _) => json(&twinlint::models()),
        ("rules", _) => json(&twinlint::rules()),
        ("jsonSchema", _) => json(&model()?.json_schema()),
        ("example", _) => json(&model()?.example()),
        ("testSet", _) => json(&model()?.test_set()),
        _ => Err(request.unknown()),
    }
}

fn decode(input: Input) -> Result<String, Error> {
    Ok(Source::new(input)?.text.into_owned())
}
