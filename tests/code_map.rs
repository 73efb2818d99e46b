//! The code follows the map in `docs/architecture.md`: imports point one way.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// From the bottom up. A module may use only those before it.
const LAYERS: &[&str] = &[
    "progress", "subject", "algebra", "roots", "function", "search", "systems", "notation",
    "chart", "methods", "problem", "figure", "lessons", "link", "api", "cli", "web",
];
/// They drive the others from outside.
const DRIVERS: &[&str] = &["bin", "fuzzing", "harness", "lib"];

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// The files and folders in a folder, by the names of their modules.
fn modules(folder: &Path) -> BTreeMap<String, PathBuf> {
    let paths = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let named = paths.map(|path| (path.file_stem().unwrap().to_str().unwrap().into(), path));
    let for_tests = ["tests", "testing", "samples"];
    named
        .filter(|(name, _): &(String, _)| !for_tests.contains(&name.as_str()))
        .collect()
}

/// The code of each file in or under `path` with its depth there, less comments and tests.
fn code(path: &Path, depth: usize) -> Vec<(String, usize)> {
    if path.is_dir() {
        let inner = modules(path).into_iter();
        return inner
            .flat_map(|(name, path)| code(&path, depth + usize::from(name != "mod")))
            .collect();
    }
    let text = std::fs::read_to_string(path).unwrap();
    let text = text.split("mod tests {").next().unwrap();
    let lines = text.lines().filter(|line| !line.trim().starts_with("//"));
    vec![(lines.collect::<Vec<_>>().join("\n"), depth)]
}

/// The first names of the paths that begin with `prefix`, also in a list in braces.
fn names_after(code: &str, prefix: &str) -> Vec<String> {
    let name = |text: &str| {
        let is_part = |c: &char| c.is_alphanumeric() || *c == '_';
        text.trim().chars().take_while(is_part).collect::<String>()
    };
    let starts = code.match_indices(prefix);
    let starts = starts.filter(|(at, _)| !code[..*at].ends_with("::"));
    let names = starts.flat_map(|(at, _)| {
        let rest = &code[at + prefix.len()..];
        match rest.strip_prefix('{') {
            Some(list) => (list.split(';').next().unwrap().split(',').map(name)).collect(),
            None => vec![name(rest)],
        }
    });
    names.collect()
}

/// For each module in a folder of `src`, the modules beside it that it names.
fn imports(folder: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut siblings = modules(&source().join(folder));
    siblings.remove("mod");
    let absolute = format!("crate::{folder}::")
        .replace('/', "::")
        .replace("::::", "::");
    let used = |path: &Path| {
        let files = code(path, 1).into_iter();
        let names = files.flat_map(|(code, depth)| {
            [absolute.clone(), "super::".repeat(depth)].map(|prefix| names_after(&code, &prefix))
        });
        let names = names.flatten().filter(|name| siblings.contains_key(name));
        names.collect::<BTreeSet<String>>()
    };
    let all = siblings.iter().map(|(name, path)| {
        let mut others = used(path);
        others.remove(name);
        (name.clone(), others)
    });
    all.collect()
}

#[test]
fn no_module_uses_one_above_it() {
    let imports = imports("");
    assert!(imports["lessons"].contains("methods"));
    for (module, used) in imports {
        if DRIVERS.contains(&module.as_str()) {
            continue;
        }
        let place = LAYERS.iter().position(|layer| *layer == module);
        let below = &LAYERS[..place.unwrap_or_else(|| panic!("{module} is not on the map"))];
        for other in used {
            assert!(below.contains(&other.as_str()), "{module} uses {other}");
        }
    }
}

#[test]
fn methods_and_parts_of_the_page_form_no_circle() {
    for folder in ["methods", "web", "web/page"] {
        let mut left = imports(folder);
        assert!(left.values().any(|used| !used.is_empty()), "{folder}");
        let is_free = |used: &BTreeSet<String>, left: &BTreeMap<_, _>| {
            used.iter().all(|other| !left.contains_key(other))
        };
        while let Some((free, _)) = left.iter().find(|(_, used)| is_free(used, &left)) {
            left.remove(&free.clone());
        }
        assert!(left.is_empty(), "a circle in {folder}: {left:?}");
    }
}

#[test]
fn only_the_page_knows_the_browser() {
    for (module, path) in modules(&source()) {
        let knows = |(code, _): &(String, usize)| code.contains("web_sys") || code.contains("yew");
        assert_eq!(
            code(&path, 1).iter().any(knows),
            module == "web",
            "{module}"
        );
    }
}
