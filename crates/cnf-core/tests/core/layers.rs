//! The core's files import each other one way only.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// Each file below a folder, by the path of its module. Tests may import anything, and are left out.
fn modules(folder: &Path, path: &str, found: &mut BTreeMap<String, PathBuf>) {
    for file in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = file.file_stem().unwrap().to_str().unwrap();
        if file.is_dir() {
            modules(&file, &format!("{path}::{name}"), found);
        } else if name != "tests" && file.extension().is_some_and(|extension| extension == "rs") {
            found.insert(if name == "mod" { path.into() } else { format!("{path}::{name}") }, file);
        }
    }
}

/// The modules that a file declares or has a `use` of.
fn imports(module: &str, all: &BTreeMap<String, PathBuf>) -> Vec<String> {
    let source = std::fs::read_to_string(&all[module]).unwrap();
    let parent = module.rsplit_once("::").unwrap().0;
    let mut paths = Vec::new();
    for statement in source.split("#[cfg(test)]\nmod tests {").next().unwrap().split(';') {
        if let Some((_, name)) = statement.rsplit_once("\nmod ") {
            paths.push(format!("{module}::{name}"));
        } else if let Some((_, tree)) = statement.rsplit_once("use ") {
            let (stem, leaves) = tree.split_once('{').unwrap_or((tree, ""));
            let stem = stem.replacen("super", parent, 1);
            paths.extend(leaves.split(',').map(|leaf| format!("{stem}{}", leaf.trim_matches([' ', '\n', '}']))));
        }
    }
    let owner =
        |path: &String| all.keys().rfind(|known| path == *known || path.starts_with(&format!("{known}::"))).cloned();
    paths.iter().filter(|path| !path.ends_with("::tests")).filter_map(owner).collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut all = BTreeMap::new();
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "crate", &mut all);
    // The deprecated items are built on the other modules, which only export them at their old paths.
    all.retain(|module, _| module != "crate::lib" && !module.starts_with("crate::compat"));
    let mut left: BTreeMap<&String, Vec<String>> = all.keys().map(|module| (module, imports(module, &all))).collect();
    assert!(left[&"crate::read::freehand::choose".to_owned()].contains(&"crate::read::freehand::trial".into()));
    while let Some(&leaf) = left.keys().find(|module| left[*module].iter().all(|import| !left.contains_key(import))) {
        left.remove(leaf);
    }
    assert!(left.is_empty(), "these lie on a circle, or lead to one: {:?}", left.keys());
}
