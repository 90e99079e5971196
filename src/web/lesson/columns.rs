//! The two columns beside the stage. They are downloaded just after the first picture, which does not need them.

use yew::prelude::*;

use super::aside::Aside;
use super::context::LessonContext;
use super::edit_history;
use crate::lesson::frame::{Frame, Stat};
use crate::lesson::history::UndoDirection;
use crate::lesson::inputs::Edit;
use crate::part::{LazyPart, part};
use crate::web::editors::Editors;
use crate::web::guide::Explain;

/// A page must call these only through [`COLUMNS`], because a direct call would bring them into the first download.
pub struct ColumnViews {
    pub inputs: fn(&LessonContext, Callback<Edit>, Callback<UndoDirection>) -> Html,
    pub details: fn(&LessonContext, &Frame, Option<&dyn Explain>) -> Html,
}

pub static COLUMNS: LazyPart<&ColumnViews> =
    part!(columns, columns: &'static ColumnViews = &ColumnViews { inputs, details });

fn inputs(page: &LessonContext, on_edit: Callback<Edit>, on_undo: Callback<UndoDirection>) -> Html {
    let session = page.session();
    let last_good = session.shown().map(|shown| shown.inputs.clone());
    html! {
        <Editors inputs={session.inputs().clone()} {last_good} problem={session.problem()}
            offers={session.offers().clone()} is_quiz={page.shell.options.is_quiz}
            undo_availability={edit_history::availability()} {on_edit} {on_undo} />
    }
}

fn details(page: &LessonContext, frame: &Frame, explain: Option<&dyn Explain>) -> Html {
    let session = page.session();
    // If the viewer's new file was refused, the results of the previous file must not be offered as its results.
    let downloads = session.run().filter(|_| !session.is_stale()).map(|run| run.downloads(session.step()));
    let texts = |Stat { label, value, .. }: &Stat| match explain {
        Some(explain) => [explain.label(label), explain.value(value)],
        None => [label.into(), value.into()],
    };
    let figure_texts: Vec<[Html; 2]> = frame.figures.iter().map(texts).collect();
    html! {
        <Aside listing={frame.listing.clone()} is_proof={frame.statement.is_some()}
            figures={frame.figures.clone()} {figure_texts} table={frame.table.clone()}
            lit_row={frame.lit_row} downloads={downloads.unwrap_or_default()} />
    }
}
