//! The panel beside the stage, with the pseudocode, the figures and the code table.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::lesson::frame::{Download, Listing, SideTable, Stat};
use crate::scene::text;
use crate::web::copy::CopyField;
use crate::web::download::save;
use crate::web::gradual::{ROWS_AT_A_TIME, use_gradual_rows};
use crate::web::view::chip;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct AsideProps {
    pub listing: Listing,
    /// Whether the listing is the outline of a proof, and not pseudocode.
    pub is_proof: bool,
    pub figures: Vec<Stat>,
    /// The label and the value of each figure, with any buttons that explain them.
    pub figure_texts: Vec<[Html; 2]>,
    pub table: Option<Rc<SideTable>>,
    /// The row of the table that this step is about.
    pub lit_row: Option<usize>,
    pub downloads: Vec<Download>,
}

#[component]
pub fn Aside(props: &AsideProps) -> Html {
    let line = |(number, line): (usize, &str)| {
        let indent = (line.len() - line.trim_start().len()) / 2;
        let current = props.listing.lit.contains(&number).then_some("step");
        html! { <li aria-current={current} style={format!("--indent:{indent}")}>{line.trim_start()}</li> }
    };
    let figure = |(stat, [label, value]): (&Stat, &[Html; 2])| {
        html! {
            <div>
                <dt>{label.clone()}</dt>
                <dd data-testid={stat.is_average_length.then_some("average-length")}>{value.clone()}</dd>
            </div>
        }
    };
    let answer = |(index, stat): (usize, &Stat)| {
        html! { <CopyField id={format!("answer{index}")} label={stat.label.clone()} button={t!("copy-answer")} text={stat.value.clone()} /> }
    };
    html! {
        <aside class="aside" tabindex="0" aria-label={t!("details")}>
            <section>
                <h2>{if props.is_proof { t!("proof-outline") } else { t!("pseudocode") }}</h2>
                <ol class="listing">{for (1..).zip(props.listing.text.lines()).map(line)}</ol>
            </section>
            <section>
                <h2>{t!("figures")}</h2>
                <dl class="figures">{for props.figures.iter().zip(&props.figure_texts).filter(|(stat, _)| !stat.is_long).map(figure)}</dl>
                <div class="answers">{for props.figures.iter().filter(|stat| stat.is_long).enumerate().map(answer)}</div>
            </section>
            {for props.downloads.iter().cloned().map(download_button)}
            if let Some(table) = &props.table {
                <TableView table={table.clone()} lit_row={props.lit_row} />
            }
        </aside>
    }
}

fn download_button(Download { label, file_name, bytes }: Download) -> Html {
    html! { <button type="button" class="download" onclick={move |_| save(&file_name, &bytes)}>{label}</button> }
}

#[derive(Properties, PartialEq)]
struct SideTableProps {
    table: Rc<SideTable>,
    lit_row: Option<usize>,
}

/// The style that sets a long table's columns. The first is as wide as its cells need, and the others share the rest in
/// proportion to their longest cells.
fn column_widths(table: &SideTable) -> String {
    let width = |column: usize| {
        let cells = table.rows.iter().filter_map(|(_, cells)| cells.get(column));
        let longest = cells.max_by_key(|cell| cell.chars().count()).map_or(0.0, |cell| text::width(cell, 1.1));
        let ems = longest.max(text::width(&table.headers[column], 0.9)) + 0.6;
        if column == 0 { format!("min({ems:.1}em,50%)") } else { format!("minmax(0,{ems:.1}fr)") }
    };
    format!("--columns:{}", (0..table.headers.len()).map(width).collect::<Vec<_>>().join(" "))
}

/// Scrolls only the table's own box. `scrollIntoView` would scroll the page too, and take a phone's stage off the
/// screen.
fn centre_lit_row(frame: &NodeRef) {
    if let Some(frame) = frame.cast::<HtmlElement>()
        && let Ok(Some(row)) = frame.query_selector("[aria-current]")
    {
        frame.set_scroll_top(row.unchecked_ref::<HtmlElement>().offset_top() - frame.client_height() / 2);
    }
}

#[component]
fn TableView(SideTableProps { table, lit_row }: &SideTableProps) -> Html {
    let shown = use_gradual_rows(table.rows.len());
    let frame = use_node_ref();
    let is_long = table.rows.len() > 2 * ROWS_AT_A_TIME;
    use_effect_with((*lit_row, frame.clone()), |(lit_row, frame)| {
        if lit_row.is_some() {
            centre_lit_row(frame);
        }
    });
    let row = |(index, (symbol, cells)): (usize, &(Option<usize>, Vec<String>))| {
        html! {
            <tr aria-current={(*lit_row == Some(index)).then_some("step")}>
                <th scope="row">{chip(*symbol, &cells[0])}</th>
                {for cells[1..].iter().map(|cell| html! { <td>{cell}</td> })}
            </tr>
        }
    };
    html! {
        <section class="side-table">
            <h2>{&table.title}</h2>
            <div ref={frame} class="scrolling" tabindex="0" role="group" aria-label={table.title.clone()}>
                <table class={is_long.then_some("long")} style={is_long.then(|| column_widths(table))}>
                    <thead><tr>{for table.headers.iter().map(|header| html! { <th scope="col">{header}</th> })}</tr></thead>
                    <tbody>{for table.rows.iter().take(shown).enumerate().map(row)}</tbody>
                </table>
            </div>
        </section>
    }
}
