//! Cuts the wording of panics out of a module. In wasm a panic is a trap, and nobody reads its words.

use wasm_bindgen_cli_support::Output;

pub fn snip(output: &mut Output) {
    let functions = &mut output.wasm_mut().funcs;
    let panics: Vec<_> = functions
        .iter()
        .filter(|function| function.name.as_deref().is_some_and(only_panics))
        .map(|function| function.id())
        .collect();
    for (_, function) in functions.iter_local_mut().filter(|(id, _)| panics.contains(id)) {
        let mut body = function.builder_mut().func_body();
        body.instrs_mut().clear();
        body.unreachable();
    }
}

/// By the demangled name, such as `core[1f2e]::panicking::panic_fmt`.
fn only_panics(name: &str) -> bool {
    const ENDINGS: [&str; 7] = [
        "::capacity_overflow",
        "::expect_failed",
        "::handle_alloc_error",
        "::raw_vec::handle_error",
        "::slice_error_fail",
        "::slice_index_fail",
        "::unwrap_failed",
    ];
    (name.starts_with("core") || name.starts_with("alloc"))
        && (name.contains("::panicking::") || ENDINGS.iter().any(|ending| name.ends_with(ending)))
}
