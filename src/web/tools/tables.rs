//! All that a step shows, as tables to read or to save.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::session::Session;
use crate::scene::export::{self, Sheet};
use crate::scene::extent;
use crate::web::download::save;
use crate::wording::t;

/// The dialog shows so many rows on either side of the step. More would be slow to lay out.
const ROWS_EACH_SIDE: usize = 500;

/// The tables of the current step, with each list cut to so many rows on either side of the step.
fn sheets(session: &Session, rows_each_side: usize) -> Vec<Sheet> {
    let Some(frame) = extent::widened(rows_each_side, || session.frame()) else { return Vec::new() };
    // A quiz hides the figures and the table beside the stage, as they hold its answers.
    if session.quiz().is_some() { export::sheets(&frame.scene) } else { frame.sheets() }
}

/// Whether the saved table may have more than the dialog shows. A curve that has been thinned keeps at least half of
/// [`ROWS_EACH_SIDE`] points, so a table with fewer rows than that is whole.
fn may_be_shortened(sheet: &Sheet) -> bool {
    let most_columns = extent::widened(ROWS_EACH_SIDE, || extent::columns(0));
    2 * sheet.rows.len() > ROWS_EACH_SIDE || sheet.headers.len() > most_columns
}

/// The name of each saved file starts with `name`.
pub fn view(session: &Session, name: &str) -> Html {
    let shown = sheets(session, ROWS_EACH_SIDE);
    let session = Rc::new(session.clone());
    let section = |(index, sheet): (usize, &Sheet)| {
        let button = |format: &str, extension: &str, write: fn(&Sheet) -> Vec<u8>| {
            let label = t!("save-as", format = format, name = &sheet.title);
            let session = session.clone();
            let file_name = format!("{name}-table-{}.{extension}", index + 1);
            let onclick = move |_| {
                if let Some(whole) = sheets(&session, extent::WHOLE).get(index) {
                    save(&file_name, &write(whole));
                }
            };
            html! { <button type="button" aria-label={label} {onclick}>{format}</button> }
        };
        let row = |cells: &Vec<String>| html! { <tr>{for cells.iter().map(|cell| html! { <td>{cell}</td> })}</tr> };
        let header = |text: &String| {
            if text.is_empty() {
                html! { <td /> }
            } else {
                html! { <th scope="col">{text}</th> }
            }
        };
        html! {
            <section class="sheet">
                <div class="actions">
                    <h3>{&sheet.title}</h3>
                    {button("CSV", "csv", Sheet::to_csv)}
                    {button("LaTeX", "tex", |sheet| sheet.to_latex().into())}
                </div>
                <div class="scrolling" tabindex="0" role="group" aria-label={sheet.title.clone()}>
                    <table>
                        if !sheet.headers.is_empty() {
                            <thead><tr>{for sheet.headers.iter().map(header)}</tr></thead>
                        }
                        <tbody>{for sheet.rows.iter().map(row)}</tbody>
                    </table>
                </div>
            </section>
        }
    };
    html! {
        <>
            if shown.iter().any(may_be_shortened) {
                <p class="hint">{t!("tables-shortened")}</p>
            }
            {for shown.iter().enumerate().map(section)}
        </>
    }
}
