//! Each operation's name, and the function of the core that it stands for.

use twinlint::json::{Input, Source, is_ndjson, pretty};
use twinlint::model::{Model, resolve};
use twinlint::*;
use twinlint_abi::{Answer, Handles, Request, json, with_text};

use crate::Object;

type Answered = Result<Answer, Error>;

/// The JSON of a whole large graph would double the memory that a chain takes.
const PAGE: usize = 2000;

pub fn run(request: &Request, objects: &mut Handles<Object>, handle: usize) -> Answered {
    match (request.operation, objects.get(handle)) {
        ("validator", _) => objects.open(Object::Validator(Validator::new(&request.options()?)?)),
        ("converter", _) => {
            objects.open(Object::Converter(Box::new(Converter::new(request.options()?)?)))
        }
        ("chain", _) => {
            objects.open(Object::Chain(Box::new(Chain::new(request.options()?)?), Graph::default()))
        }
        ("close", _) => objects.close(handle),
        ("validator.validateAll", Some(Object::Validator(validator))) => {
            json(&validator.validate_all(request.input))
        }
        (name, Some(Object::Converter(converter))) if name.starts_with("converter.") => {
            on_converter(request, converter)
        }
        (name, Some(Object::Chain(chain, pending))) if name.starts_with("chain.") => {
            on_chain(request, chain, pending)
        }
        _ => function(request),
    }
}

fn on_converter(request: &Request, converter: &mut Converter) -> Answered {
    let input = request.input;
    match request.operation {
        "converter.learn" => json(&converter.learn(input).err()),
        "converter.needsOthers" => json(&converter.needs_others()),
        "converter.convert" => {
            let mut conversion = converter.convert(input);
            let text = std::mem::take(&mut conversion.text);
            with_text(&conversion, &text)
        }
        "converter.convertAll" => {
            json(&converter.convert_all(input, request.options::<ConvertOptions>()?.ndjson))
        }
        _ => Err(request.unknown()),
    }
}

fn on_chain(request: &Request, chain: &mut Chain, pending: &mut Graph) -> Answered {
    let graph = |chain: &Chain| chain.graph(&request.options()?);
    match request.operation {
        "chain.add" => {
            chain.add(request.input, &request.options()?);
            json(&true)
        }
        "chain.check" => json(&chain.check()),
        "chain.documents" => json(&chain.documents()),
        "chain.graph" => {
            *pending = graph(chain)?;
            json(&pending.take_last(PAGE))
        }
        "chain.graphBefore" => json(&pending.take_last(PAGE)),
        "chain.dot" => Ok(Answer::Text(graph(chain)?.to_dot())),
        "chain.mermaid" => Ok(Answer::Text(graph(chain)?.to_mermaid())),
        "chain.lookup" => json(&chain.lookup(request.input, &request.options()?)?),
        "chain.buildBom" => {
            json(&chain.build_bom(request.input, &request.options()?, &request.fresh())?)
        }
        _ => Err(request.unknown()),
    }
}

fn function(request: &Request) -> Answered {
    let input = request.input;
    let model = || Ok::<_, Error>(resolve(&request.options::<String>()?)?.model);
    match request.operation {
        "fix" => json(&Fixer::new(request.options()?)?.fix(input)),
        "fixAll" => json(&Fixer::new(request.options()?)?.fix_all(input)),
        "intrinsicId" => intrinsic_id(input, &request.options()?).map(Answer::Text),
        "intrinsicIds" => json(&intrinsic_ids(input, &request.options()?)),
        "specificAssetIds" => json(&specific_asset_ids(input, &request.options()?)?),
        "shellDescriptor" => json(&shell_descriptor(input, &request.options()?, &request.fresh())?),
        "uniqueIdPush" => json(&unique_id_push(input, &request.options()?, &request.fresh())?),
        "lookupQuery" => json(&lookup_query(input)?),
        "explainLookup" => json(&explain_lookup(&decode(input)?)?),
        "decodeText" => decode(input).map(Answer::Text),
        "prettyText" => Ok(Answer::Text(pretty(&decode(input)?))),
        "isNdjson" => json(&decode(input).is_ok_and(|text| is_ndjson(&text))),
        "modelId" => Ok(Answer::Text(
            Model::all().nth(request.options::<u32>()? as usize).map(Model::id).unwrap_or_default(),
        )),
        "models" => json(&models()),
        "rules" => json(&rules()),
        "jsonSchema" => json(&model()?.json_schema()),
        "example" => json(&model()?.example()),
        "testSet" => json(&model()?.test_set()),
        _ => Err(request.unknown()),
    }
}

fn decode(input: Input) -> Result<String, Error> {
    Ok(Source::new(input)?.text.into_owned())
}
