//! The buttons for the two columns beside the stage, and the stage that follows the viewer down a narrow page.

use gloo::utils::document_element;
use yew::prelude::*;

use crate::lesson::session::{SideColumn, ViewChange};
use crate::web::dom::{self, use_window_event};
use crate::web::icon::Icon;
use crate::wording::t;

/// The screens on which the columns are beside the stage. `www/styles/lesson.css` has the same query.
const HAS_COLUMNS: &str = "(width >= 62rem) and (height >= 34rem)";
/// The share of the screen's height that the stage keeps once it has docked. The style sheet has the same.
const DOCKED_HEIGHT: f64 = 0.36;

#[derive(Properties, PartialEq)]
pub struct ColumnButtonProps {
    pub column: SideColumn,
    pub is_folded: bool,
    pub on_change: Callback<ViewChange>,
}

/// Folds a column that is beside the stage. On a narrow screen the column is further down, and this goes there.
#[component]
pub fn ColumnButton(&ColumnButtonProps { column, is_folded, ref on_change }: &ColumnButtonProps) -> Html {
    let (label, selector) = match column {
        SideColumn::Inputs => ("inputs", ".editors"),
        SideColumn::Details => ("details", ".aside"),
    };
    let on_change = on_change.clone();
    let onclick = move |_| {
        if dom::matches(HAS_COLUMNS) {
            on_change.emit(ViewChange::Fold(column));
        } else if let Some(section) = dom::find(selector) {
            section.scroll_into_view();
        }
    };
    let points_left = (column == SideColumn::Inputs) != is_folded;
    html! {
        <button type="button" class={classes!("column-button", label)} aria-expanded={(!is_folded).to_string()} {onclick}>
            {if points_left { Icon::Back } else { Icon::Forward }.view()}
            {t!(label)}
        </button>
    }
}

/// On a narrow screen the inputs are below the stage. So that the viewer sees the picture while she types, the stage
/// docks at the top of the screen once it has been scrolled that far. Its frame keeps its room, so nothing jumps.
#[hook]
pub fn use_docking() {
    use_window_event(
        "scroll",
        Callback::from(|_| {
            if let Some(frame) = dom::find(".stage-frame") {
                let screen = f64::from(document_element().client_height());
                let is_docked = frame.get_bounding_client_rect().bottom() < DOCKED_HEIGHT * screen;
                // This fails only for a name that is not valid.
                frame.toggle_attribute_with_force("data-docked", is_docked).ok();
            }
        }),
    );
}
