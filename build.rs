//! With the feature `headers`, writes the C headers into the folder that `FERROPOLY_HEADERS` names.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "headers")]
    headers::generate();
}

#[cfg(feature = "headers")]
mod headers {
    use std::fs;
    use std::path::{Path, PathBuf};

    const SOURCES: &str = "src/capi/headers";

    /// Each header with those that it includes. Programs count on these, so none may be dropped.
    const HEADERS: &[(&str, &str)] = &[
        ("algebraic_number", "poly dyadic_interval"),
        ("assignment", "poly value"),
        ("dyadic_interval", "poly dyadic_rational"),
        ("dyadic_rational", "poly integer"),
        ("feasibility_set", "poly sign_condition"),
        ("feasibility_set_int", "poly integer <stdbool.h>"),
        ("integer", "poly"),
        ("interval", "poly value"),
        (
            "lpx",
            "polynomial upolynomial upolynomial_factors feasibility_set feasibility_set_int rational_interval",
        ),
        ("monomial", "poly integer"),
        ("output_language", ""),
        ("poly", "version output_language <stddef.h> <stdint.h> <stdio.h> <gmp.h>"),
        ("polynomial", "poly variable_order integer polynomial_context assignment monomial sign_condition"),
        ("polynomial_context", "poly integer variable_order"),
        ("polynomial_hash_set", "poly"),
        ("polynomial_heap", "poly"),
        ("polynomial_vector", "poly"),
        ("rational", "poly integer dyadic_rational"),
        ("rational_interval", "poly rational"),
        ("sign_condition", "poly"),
        ("upolynomial", "poly integer rational interval"),
        ("upolynomial_factors", "poly integer"),
        ("value", "poly integer rational dyadic_rational algebraic_number"),
        ("variable_db", "poly"),
        ("variable_list", "poly"),
        ("variable_order", "poly"),
    ];

    pub fn generate() {
        println!("cargo::rerun-if-env-changed=FERROPOLY_HEADERS");
        println!("cargo::rerun-if-changed={SOURCES}");
        println!("cargo::rerun-if-changed=cbindgen.toml");
        let Some(folder) = std::env::var_os("FERROPOLY_HEADERS").map(PathBuf::from) else { return };
        println!("cargo::rerun-if-changed={}", folder.display());
        fs::create_dir_all(&folder).expect("the folder for the headers can be made");
        for (name, includes) in HEADERS {
            fs::write(folder.join(format!("{name}.h")), header(name, includes))
                .expect("the header can be written");
        }
        fs::copy(Path::new(SOURCES).join("version.h"), folder.join("version.h"))
            .expect("version.h can be copied");
    }

    fn header(name: &str, includes: &str) -> String {
        let base = Path::new(SOURCES).join(name);
        let root = if base.is_dir() { base.join("mod.rs") } else { base.with_extension("rs") };
        let source = fs::read_to_string(&root).expect("each header has a module");
        let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");

        let summary: String = source
            .lines()
            .map_while(|line| line.strip_prefix("//!"))
            .map(|line| format!(" *{line}\n"))
            .collect();
        config.header = Some(format!(
            "/*\n{summary} *\n * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.\n */"
        ));
        for include in includes.split_whitespace() {
            match include.strip_prefix('<') {
                Some(system) => config.sys_includes.push(system.trim_end_matches('>').to_owned()),
                None => config.includes.push(format!("{include}.h")),
            }
        }
        // Public types are declared whether or not a function of this header uses them.
        let parts = fs::read_dir(&base)
            .into_iter()
            .flatten()
            .flatten()
            .filter_map(|part| fs::read_to_string(part.path()).ok());
        let source = parts.fold(source, |all, part| all + &part);
        for words in
            source.lines().map(|line| line.trim_end_matches(';').split_whitespace().collect::<Vec<_>>())
        {
            if let ["pub", "struct" | "enum" | "union" | "type", item, ref rest @ ..] = words[..] {
                config.export.include.push(item.to_owned());
                // An alias of a struct that another header defines, or that stays opaque.
                if let ["=", target] = rest[..]
                    && target.ends_with("_struct")
                {
                    config.export.rename.insert(target.to_owned(), format!("struct {target}"));
                }
            }
        }
        // What cbindgen cannot say: GMP's types, macros, and inline functions.
        let fragment = |place: &str| fs::read_to_string(base.with_extension(format!("{place}.h"))).ok();
        (config.after_includes, config.trailer) = (fragment("before"), fragment("after"));

        let mut text = Vec::new();
        cbindgen::Builder::new()
            .with_config(config)
            .with_src(root)
            .generate()
            .expect("the module parses")
            .write(&mut text);
        // An enum with the tag `lp_x_enum` has the alias `lp_x_t`.
        String::from_utf8(text).expect("the header is UTF-8").replace("_enum;", "_t;")
    }
}
