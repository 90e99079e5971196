//! The lecturer's view for marking. Each file is marked in a task of its own as it is read, so the page stays alive.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::file::callbacks::{FileReader, read_as_bytes};
use gloo::file::{File, FileList};
use yew::prelude::*;

use crate::homework::markbook::{MOST_FILES, Markbook, ResultFile, assignments_in};
use crate::homework::marking::MarkedWork;
use crate::homework::{Assignment, Submission};
use crate::lesson::document::{Document, file_stem, too_large};
use crate::scene::export::Sheet;
use crate::web::download::save;
use crate::web::editors::{file_button, use_drops};
use crate::web::select::Select;
use crate::wording::t;

#[derive(Clone, Default)]
struct OpenedFiles {
    files: Vec<Rc<ResultFile>>,
    /// How many more are being read.
    awaited: usize,
    /// Dropping a reader would end its reading.
    readers: Vec<Rc<FileReader>>,
    /// The assignment that the lecturer has chosen, where the files are for several.
    chosen: Option<Assignment>,
    was_past_limit: bool,
}

thread_local! {
    /// The files that have been marked stay while the lecturer looks at another page of the site.
    static MARKED: RefCell<Vec<Rc<ResultFile>>> = RefCell::default();
}

enum MarkingAction {
    Open(FileList, Callback<ResultFile>),
    Marked(ResultFile),
    Choose(Assignment),
    Clear,
}

impl OpenedFiles {
    fn read(&mut self, file: &File, on_marked: Callback<ResultFile>) {
        let name = file.name();
        if file.size() > Submission::MOST_BYTES as u64 {
            return self.files.push(Rc::new(ResultFile { name, work: Err(too_large::<Submission>()) }));
        }
        self.awaited += 1;
        self.readers.push(Rc::new(read_as_bytes(file, move |bytes| {
            let bytes = bytes.map_err(|_| t!("error-document-unreadable"));
            on_marked.emit(ResultFile { name, work: bytes.and_then(|bytes| MarkedWork::of_file(&bytes)) });
        })));
    }
}

impl Reducible for OpenedFiles {
    type Action = MarkingAction;

    fn reduce(self: Rc<Self>, action: MarkingAction) -> Rc<Self> {
        let mut opened = Rc::unwrap_or_clone(self);
        match action {
            MarkingAction::Open(files, on_marked) => {
                opened.was_past_limit = opened.files.len() + opened.awaited + files.len() > MOST_FILES;
                if !opened.was_past_limit {
                    for file in files.iter() {
                        opened.read(file, on_marked.clone());
                    }
                }
            }
            MarkingAction::Marked(file) => {
                opened.files.push(Rc::new(file));
                opened.awaited -= 1;
            }
            MarkingAction::Choose(assignment) => opened.chosen = Some(assignment),
            MarkingAction::Clear => opened = Self::default(),
        }
        MARKED.set(opened.files.clone());
        Rc::new(opened)
    }
}

#[component]
pub fn Marking() -> Html {
    let opened = use_reducer(|| OpenedFiles { files: MARKED.with_borrow(Vec::clone), ..OpenedFiles::default() });
    let on_action = use_callback(opened.dispatcher(), |action: MarkingAction, dispatcher| dispatcher.dispatch(action));
    let on_marked = on_action.reform(MarkingAction::Marked);
    let on_files = on_action.reform(move |files| MarkingAction::Open(files, on_marked.clone()));
    use_drops(Some(on_files.reform(|(files, _)| files)));
    let is_done = opened.awaited == 0 && !opened.files.is_empty();
    html! {
        <>
            <div class="drop-zone">
                {file_button(t!("marking-open"), true, on_files)}
                <p>{t!("marking-drop", limit = MOST_FILES)}</p>
                if is_done {
                    <button type="button" onclick={on_action.reform(|_| MarkingAction::Clear)}>{t!("marking-clear")}</button>
                }
            </div>
            if opened.was_past_limit {
                <p class="problem" role="alert">{t!("error-marking-count", limit = MOST_FILES)}</p>
            }
            if opened.awaited > 0 {
                <p role="status">{t!("marking-progress", done = opened.files.len(), count = opened.files.len() + opened.awaited)}</p>
            } else if is_done {
                {results(&opened, &on_action)}
            }
        </>
    }
}

fn results(opened: &OpenedFiles, on_action: &Callback<MarkingAction>) -> Html {
    let found = assignments_in(&opened.files);
    let chosen = found.iter().position(|&(assignment, _)| Some(assignment) == opened.chosen.as_ref()).unwrap_or(0);
    let assignment = found.get(chosen).map(|&(assignment, _)| assignment.clone()).unwrap_or_default();
    let book = Markbook::new(&opened.files, &assignment);
    let (marks, mistakes) = (book.marks(), book.mistakes());
    let label =
        |&(assignment, count): &(&Assignment, usize)| t!("marking-option", title = assignment.name(), count = count);
    let options: Vec<String> = found.iter().map(label).collect();
    let assignments: Vec<Assignment> = found.iter().map(|&(assignment, _)| assignment.clone()).collect();
    let on_choose = on_action.reform(move |index: usize| MarkingAction::Choose(assignments[index].clone()));
    let stem = file_stem(&assignment.title, "homework");
    html! {
        <>
            if options.len() > 1 {
                <div class="field">
                    <label for="marked">{t!("marking-which")}</label>
                    <Select id="marked" {options} {chosen} {on_choose} />
                </div>
            }
            <p role="status" data-testid="marked">
                {t!("marking-sum", title = assignment.name(), students = marks.rows.len(), left = book.left_out.len())}
            </p>
            if !book.left_out.is_empty() {
                <div class="problem" role="alert">
                    <ul>{for book.left_out.iter().map(|(name, cause)| html! { <li><bdi><strong>{*name}</strong></bdi>{": "}{cause}</li> })}</ul>
                </div>
            }
            {table(&marks, t!("marking-save"), format!("{stem}-marks.csv"))}
            {table(&mistakes, t!("marking-save-mistakes"), format!("{stem}-mistakes.csv"))}
        </>
    }
}

/// A sheet that has no rows is left out.
fn table(sheet: &Sheet, save_label: String, file_name: String) -> Html {
    if sheet.rows.is_empty() {
        return Html::default();
    }
    let row = |cells: &Vec<String>| {
        html! { <tr><th scope="row"><bdi>{&cells[0]}</bdi></th>{for cells[1..].iter().map(|cell| html! { <td>{cell}</td> })}</tr> }
    };
    let csv = sheet.to_csv();
    html! {
        <section>
            <div class="actions">
                <h2>{&sheet.title}</h2>
                <button type="button" onclick={move |_| save(&file_name, &csv)}>{save_label}</button>
            </div>
            <div class="marks" tabindex="0" role="group" aria-label={sheet.title.clone()}>
                <table>
                    <thead><tr>{for sheet.headers.iter().map(|header| html! { <th scope="col">{header}</th> })}</tr></thead>
                    <tbody>{for sheet.rows.iter().map(row)}</tbody>
                </table>
            </div>
        </section>
    }
}
