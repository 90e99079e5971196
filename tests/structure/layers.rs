//! The one-way order of the layers. It is read from the table in `docs/architecture.md`, so the two cannot drift apart.

use crate::files::{assert_none, layer_files, module_of, read};
use crate::mentions::Mentions;

/// The top-level modules in the table's first column. Each may use those before it.
fn layers() -> Vec<String> {
    let page = read("docs/architecture.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| layer |")).take_while(|line| line.starts_with('|'));
    let names = rows.flat_map(|row| row.split('|').nth(1).unwrap().split('`'));
    names.filter(|name| name.starts_with("src/")).map(|name| module_of(name).remove(0)).collect()
}

/// What `lib.rs` re-exports, so that `crate::Source` counts as `coding`.
fn exports() -> Vec<Vec<String>> {
    Mentions::of("src", &read("src/lib.rs").replace("pub use ", "pub use crate::")).paths
}

/// A glob or an alias of the whole crate has no one layer, and so is wrong too.
fn wrong_imports(file: &str, text: &str) -> Vec<String> {
    let (layers, exports) = (layers(), exports());
    let rank = |name: &String| layers.iter().position(|layer| layer == name);
    let exported = |name: &String| exports.iter().find(|export| export.last() == Some(name)).map(|export| &export[0]);
    let own = rank(&module_of(file)[0]);
    let is_allowed = |path: &Vec<String>| {
        let used = path.first().and_then(|name| rank(name).or_else(|| rank(exported(name)?)));
        used.is_some() && used <= own
    };
    let paths = Mentions::of(file, text).paths;
    paths.into_iter().filter(|path| !is_allowed(path)).map(|path| format!("crate::{}", path.join("::"))).collect()
}

#[test]
fn the_table_lists_each_top_level_module_once() {
    let mut modules: Vec<String> = layer_files().map(|file| module_of(&file).remove(0)).collect();
    modules.sort();
    modules.dedup();
    let mut listed = layers();
    listed.sort();
    assert_eq!(listed, modules, "the table of layers in docs/architecture.md, and the modules in src");
}

#[test]
fn a_layer_uses_only_those_above_it() {
    assert_none(layer_files(), wrong_imports);
}

#[test]
fn a_wrong_import_is_caught_however_it_is_written() {
    for (file, text, wrong) in [
        ("src/coding/markov.rs", "use crate::scene::Scene;", "scene::Scene"),
        ("src/scene/mod.rs", "use crate::{coding::{self, limits}, web::{app as page,}};", "web::app"),
        ("src/scene/mod.rs", "use {std::fmt, super::lessons::*};", "lessons"),
        ("src/scene/tree/draw.rs", "use super::{look, super::super::cli};", "cli"),
        ("src/wording.rs", "mod inner { use super::super::scene; }", "scene"),
        ("src/jobs/mod.rs", "fn f() { g![Vec::<crate::web::App>::new()] }", "web::App"),
        ("src/jobs/mod.rs", "macro_rules! m { () => { $crate::cli::main() } }", "cli::main"),
        ("src/coding/mod.rs", "fn f() { crate::serve_jobs() }", "serve_jobs"),
        ("src/coding/mod.rs", "use super::*;", ""),
        ("src/coding/mod.rs", "use crate as all;", ""),
    ] {
        assert_eq!(wrong_imports(file, text), [format!("crate::{wrong}")], "{text}");
    }
    let allowed = r#"
        /// See [`crate::web`].
        pub(crate) const NAME: &str = "crate::web"; // crate::web
        use crate::{Source, coding::limits};
        mod tests { use super::*; }
    "#;
    assert_eq!(wrong_imports("src/scene/mod.rs", allowed), [""; 0]);
}
