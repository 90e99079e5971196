//! A lesson keeps to its folder: shared code names none, and one line registers each.

use crate::files::{assert_none, files, is_test, layer_files, module_of, read, without_tests};
use crate::mentions::Mentions;

/// The lessons that a file names, by module or by route.
fn lessons_named(file: &str, text: &str, lessons: &[String]) -> Vec<String> {
    let Mentions { paths, literals } = Mentions::of(file, text);
    let is_named = |lesson: &&String| {
        let route = lesson.replace('_', "-");
        let links_to =
            |link: &str| link.split(|next: char| next != '-' && !next.is_alphanumeric()).next() == Some(&route);
        paths.iter().any(|path| path.starts_with(&["lessons".to_owned(), (*lesson).clone()]))
            || literals.iter().any(|text| text.trim_matches('"') == route || text.split("#/").skip(1).any(links_to))
    };
    lessons.iter().filter(is_named).cloned().collect()
}

fn lessons() -> Vec<String> {
    let defining = files("src/lessons").into_iter().filter(|file| read(file).contains("static LESSON:"));
    defining.map(|file| module_of(&file).remove(1)).collect()
}

#[test]
fn shared_code_names_no_lesson() {
    let mut lessons = lessons();
    // This is also the name of a parameter that several lessons take.
    lessons.retain(|lesson| lesson != "radix");
    let is_shared = |file: &String| ["jobs", "scene", "lesson", "worker"].contains(&module_of(file)[0].as_str());
    assert_none(layer_files().filter(is_shared), |file, text| lessons_named(file, without_tests(text), &lessons));
}

#[test]
fn the_web_layer_names_no_lesson() {
    let lessons = lessons();
    assert_none(files("src/web"), |file, text| lessons_named(file, text, &lessons));
}

#[test]
fn every_folder_is_registered_and_has_its_name_as_its_route() {
    let registry = read("src/lessons/mod.rs");
    for lesson in lessons() {
        assert!(registry.contains(&format!("\npub mod {lesson};")), "src/lessons/mod.rs lacks `pub mod {lesson};`");
        let id = format!("id: \"{}\",", lesson.replace('_', "-"));
        assert!(read(&format!("src/lessons/{lesson}/mod.rs")).contains(&id), "{lesson} should have {id}");
    }
}

/// The worker is built without the rest of the lessons, and a plain `cargo test` does not build it.
#[test]
fn a_job_uses_only_what_the_worker_has() {
    let is_job = |path: &[String]| path[0] == "lessons" && path.get(2).is_some_and(|name| name == "job");
    let job_files = files("src/lessons").into_iter().filter(|file| is_job(&module_of(file)) && !is_test(file));
    assert_none(job_files, |file, text| {
        let paths = Mentions::of(file, without_tests(text)).paths;
        let is_in_worker = |path: &Vec<String>| ["coding", "api", "jobs"].contains(&path[0].as_str()) || is_job(path);
        paths.into_iter().filter(|path| !is_in_worker(path)).map(|path| path.join("::")).collect()
    });
}

#[test]
fn a_named_lesson_is_caught() {
    let lessons = lessons();
    for (text, named) in [
        ("use crate::lessons::{Lesson, hu_tucker::LESSON};", &["hu_tucker"][..]),
        (r#"fn f() -> bool { lesson.id == "ctw" }"#, &["ctw"]),
        (r##"fn f() { html! { <a href="#/ctw-memory?step=1" /> } }"##, &["ctw_memory"]),
        ("/// As in `#/ctw`.\nuse crate::lessons::LESSONS;", &[]),
    ] {
        assert_eq!(lessons_named("src/web/app.rs", text, &lessons), named, "{text}");
    }
}
