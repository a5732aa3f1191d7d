mod files;
mod headers;
mod libreoffice;
mod limits;
mod links;
mod parts;
mod samples;
mod support;
mod values;
mod workbooks;

#[allow(dead_code)]
#[path = "../../../twinlint/tests/suite/support/shared.rs"]
mod shared;
