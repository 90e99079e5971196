//! The modules in a folder do not use one another in a circle, so they can be read in some order.
//!
//! A subfolder counts as one module. A `mod.rs` may use its children, and they may use what it defines.

use std::collections::{BTreeMap, BTreeSet};

use crate::files::{is_test, layer_files, module_of, read, without_tests};
use crate::mentions::Mentions;

/// A path from the crate's root.
type ItemPath = Vec<String>;

/// For each module, the modules of the same folder that it uses.
type Uses = BTreeMap<ItemPath, BTreeSet<ItemPath>>;

/// `sources` has the name and the text of each file.
fn uses_among_siblings(sources: &[(String, String)]) -> Uses {
    let modules: BTreeSet<ItemPath> = sources.iter().map(|(file, _)| module_of(file)).collect();
    let reexports = reexports(sources, &modules);
    let mut uses = Uses::new();
    for (file, text) in sources {
        let own_module = module_of(file);
        for path in Mentions::of(file, text).paths {
            let shared = own_module.iter().zip(&path).take_while(|(one, other)| one == other).count();
            let (Some(from), Some(to)) = (own_module.get(..=shared), path.get(..=shared)) else { continue };
            let to = if modules.contains(to) { Some(to) } else { reexports.get(to).map(Vec::as_slice) };
            if let Some(to) = to.filter(|to| *to != from) {
                uses.entry(from.to_vec()).or_default().insert(to.to_vec());
            }
        }
    }
    uses
}

/// The child that an item comes from, for each item that a `mod.rs` imports from a child.
fn reexports(sources: &[(String, String)], modules: &BTreeSet<ItemPath>) -> BTreeMap<ItemPath, ItemPath> {
    let mut origins = BTreeMap::new();
    for (file, text) in sources {
        let parent = module_of(file);
        for child in modules.iter().filter(|module| module.len() == parent.len() + 1 && module.starts_with(&parent)) {
            let relative = format!("use {}::", child[parent.len()]);
            let absolute = format!("use crate::{}::", child.join("::"));
            if !text.contains(&relative) {
                continue;
            }
            for path in Mentions::of(file, &text.replace(&relative, &absolute)).paths {
                if path.starts_with(child) {
                    origins.insert([&parent[..], &path[path.len() - 1..]].concat(), child.clone());
                }
            }
        }
    }
    origins
}

/// The modules from which the uses lead back to themselves.
fn modules_in_circles(uses: &Uses) -> Vec<String> {
    let reaches_itself = |start: &&ItemPath| {
        let mut reached = BTreeSet::new();
        let mut to_visit = vec![*start];
        while let Some(module) = to_visit.pop() {
            to_visit.extend(uses.get(module).into_iter().flatten().filter(|next| reached.insert(*next)));
        }
        reached.contains(start)
    };
    uses.keys().filter(reaches_itself).map(|module| module.join("::")).collect()
}

#[test]
fn no_modules_use_one_another_in_a_circle() {
    let with_text = |file: String| (file.clone(), without_tests(&read(&file)).to_owned());
    let sources: Vec<_> = layer_files().filter(|file| !is_test(file)).map(with_text).collect();
    assert_eq!(modules_in_circles(&uses_among_siblings(&sources)), [""; 0]);
}

#[test]
fn a_circle_is_caught_through_a_subfolder_and_through_a_reexport() {
    let sources = [
        ("src/top/mod.rs", "pub use c::Thing; pub struct Own;"),
        ("src/top/a.rs", "use super::b::inner::Item;"),
        ("src/top/b/mod.rs", ""),
        ("src/top/b/inner.rs", "use crate::top::Thing;"),
        ("src/top/c.rs", "use super::{Own, a};"),
        ("src/top/d.rs", "use super::{Own, Thing, a};"),
    ];
    let sources = sources.map(|(file, text)| (file.to_owned(), text.to_owned()));
    assert_eq!(modules_in_circles(&uses_among_siblings(&sources)), ["top::a", "top::b", "top::c"]);
}
