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

    /// What each header in `lpx/` includes of libpoly's.
    const UNDER_TOPICS: &str =
        "polynomial upolynomial upolynomial_factors feasibility_set feasibility_set_int rational_interval";

    pub fn generate() {
        println!("cargo::rerun-if-env-changed=FERROPOLY_HEADERS");
        println!("cargo::rerun-if-changed={SOURCES}");
        println!("cargo::rerun-if-changed=cbindgen.toml");
        let Some(folder) = std::env::var_os("FERROPOLY_HEADERS").map(PathBuf::from) else { return };
        println!("cargo::rerun-if-changed={}", folder.display());
        fs::create_dir_all(folder.join("lpx")).expect("the folder for the headers can be made");
        let write = |name: &str, text: String| {
            fs::write(folder.join(format!("{name}.h")), text).expect("the header can be written");
        };
        for (name, includes) in HEADERS {
            write(name, header(name, includes));
        }
        let topics = topics();
        for topic in &topics {
            write(&format!("lpx/{topic}"), header(&format!("lpx/{topic}"), &includes_of(topic, &topics)));
        }
        let includes: String = topics.iter().map(|topic| format!("#include \"lpx/{topic}.h\"\n")).collect();
        write("lpx", format!("{}\n\n#pragma once\n\n{includes}", banner("lpx")));
        fs::copy(Path::new(SOURCES).join("version.h"), folder.join("version.h"))
            .expect("version.h can be copied");
    }

    /// The modules of `lpx`, each of which becomes a header.
    fn topics() -> Vec<String> {
        let index = fs::read_to_string(root_of("lpx")).expect("lpx has a module");
        let declared = index.lines().filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';'));
        declared.map(str::to_owned).collect()
    }

    /// libpoly's headers, and those of the other topics whose types this one names.
    fn includes_of(topic: &str, topics: &[String]) -> String {
        let source = source_of(&format!("lpx/{topic}"));
        let words: Vec<&str> = source.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        let mut includes: Vec<String> =
            UNDER_TOPICS.split_whitespace().map(|name| format!("../{name}")).collect();
        for other in topics.iter().filter(|other| *other != topic) {
            if public_types(&source_of(&format!("lpx/{other}"))).any(|(name, _)| words.contains(&name)) {
                includes.push(other.clone());
            }
        }
        includes.join(" ")
    }

    fn root_of(name: &str) -> PathBuf {
        let base = Path::new(SOURCES).join(name);
        if base.is_dir() { base.join("mod.rs") } else { base.with_extension("rs") }
    }

    /// The code of a header's module, all its files together and without comments.
    fn source_of(name: &str) -> String {
        let mut files: Vec<PathBuf> = match fs::read_dir(Path::new(SOURCES).join(name)) {
            Ok(parts) => parts.flatten().map(|part| part.path()).collect(),
            Err(_) => vec![root_of(name)],
        };
        files.sort_by_key(|file| (!file.ends_with("mod.rs"), file.clone()));
        let text: String = files.iter().filter_map(|file| fs::read_to_string(file).ok()).collect();
        text.lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .flat_map(|line| [line, "\n"])
            .collect()
    }

    /// The name of each public type, and for a plain alias that of its target.
    fn public_types(source: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
        source.lines().filter_map(|line| {
            match line.trim_end_matches(';').split_whitespace().collect::<Vec<_>>()[..] {
                ["pub", "type", name, "=", target] => Some((name, Some(target))),
                ["pub", "struct" | "enum" | "union" | "type", name, ..] => {
                    Some((name.split('(').next()?, None))
                }
                _ => None,
            }
        })
    }

    /// The comment that opens a header: its module's summary.
    fn banner(name: &str) -> String {
        let source = fs::read_to_string(root_of(name)).expect("each header has a module");
        let summary: String = source
            .lines()
            .map_while(|line| line.strip_prefix("//!"))
            .map(|line| format!(" *{line}\n"))
            .collect();
        format!(
            "/*\n{summary} *\n * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.\n */"
        )
    }

    fn header(name: &str, includes: &str) -> String {
        let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
        config.header = Some(banner(name));
        for include in includes.split_whitespace() {
            match include.strip_prefix('<') {
                Some(system) => config.sys_includes.push(system.trim_end_matches('>').to_owned()),
                None => config.includes.push(format!("{include}.h")),
            }
        }
        // Public types are declared whether or not a function of this header uses them.
        for (item, target) in public_types(&source_of(name)) {
            config.export.include.push(item.to_owned());
            // An alias of a struct that another header defines, or that stays opaque.
            if let Some(target) = target.filter(|target| target.ends_with("_struct")) {
                config.export.rename.insert(target.to_owned(), format!("struct {target}"));
            }
        }
        // What cbindgen cannot say: GMP's types, macros, and inline functions.
        let base = Path::new(SOURCES).join(name);
        let fragment = |place: &str| fs::read_to_string(base.with_extension(format!("{place}.h"))).ok();
        (config.after_includes, config.trailer) = (fragment("before"), fragment("after"));

        let mut text = Vec::new();
        cbindgen::Builder::new()
            .with_config(config)
            .with_src(root_of(name))
            .generate()
            .expect("the module parses")
            .write(&mut text);
        // An enum with the tag `lp_x_enum` has the alias `lp_x_t`.
        String::from_utf8(text).expect("the header is UTF-8").replace("_enum;", "_t;")
    }
}
