//! The viewer's controls of the stage: the buttons on each panel, and the bar that offers the panels which are put
//! away.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::session::ViewChange;
use crate::scene::stage::{PanelChoice, PlacedPanel};
use crate::scene::{Panel, Scene};
use crate::web::dom;
use crate::web::icon::Icon;
use crate::wording::t;

/// A screen this narrow has no room for one more panel, so a panel that is asked for is shown alone.
const NARROW: &str = "(width < 38rem)";

pub struct StageControls {
    pub on_change: Callback<ViewChange>,
    /// What the bar has at its left end and at its right end.
    pub ends: [Html; 2],
}

fn is_listed(list: &[String], id: &str) -> bool {
    list.iter().any(|other| other == id)
}

impl StageControls {
    pub(super) fn bar(&self, scene: Option<&Scene>, shown: &[Rc<PlacedPanel>], choice: &PanelChoice) -> Html {
        let is_put_away = |panel: &&Panel| !panel.is_legend() && shown.iter().all(|placed| placed.id != panel.id);
        let put_away = scene.filter(|_| !shown.is_empty()).into_iter().flat_map(Scene::panels).filter(is_put_away);
        let is_focused = shown.iter().any(|placed| is_listed(&choice.focused, placed.id));
        let offer = |panel: &Panel| {
            let id = panel.id;
            let onclick = self.on_change.reform(move |_| {
                if is_focused || dom::matches(NARROW) { ViewChange::Focus(Some(id)) } else { ViewChange::Pin(id, true) }
            });
            let label = t!("panel-show", name = panel.name());
            html! { <button type="button" key={id} aria-label={label.clone()} title={label} {onclick}>{panel.name()}</button> }
        };
        html! {
            <div class="stage-bar">
                {self.ends[0].clone()}
                <div class="put-away" role="group" aria-label={t!("panels-put-away")}>
                    if is_focused {
                        <button type="button" class="all" onclick={self.on_change.reform(|_| ViewChange::Focus(None))}>{t!("panels-all")}</button>
                    }
                    <>{for put_away.map(offer)}</>
                </div>
                {self.ends[1].clone()}
            </div>
        }
    }

    pub(super) fn panel_buttons(&self, scene: &Scene, id: &'static str, choice: &PanelChoice) -> Html {
        let figures = || scene.panels().filter(|panel| !panel.is_legend());
        if figures().count() < 2 || figures().all(|panel| panel.id != id) {
            return Html::default();
        }
        let (is_focused, is_pinned) = (is_listed(&choice.focused, id), is_listed(&choice.pinned, id));
        html! { <PanelButtons {id} {is_focused} {is_pinned} on_change={&self.on_change} /> }
    }
}

#[derive(Properties, PartialEq)]
struct PanelButtonsProps {
    id: &'static str,
    is_focused: bool,
    is_pinned: bool,
    on_change: Callback<ViewChange>,
}

/// A component of its own, so that a step does not draw the buttons again.
#[component]
fn PanelButtons(&PanelButtonsProps { id, is_focused, is_pinned, ref on_change }: &PanelButtonsProps) -> Html {
    let button =
        |icon: Icon, label: &str, change: ViewChange| icon.button(t!(label), None, on_change.reform(move |_| change));
    html! {
        <div class={classes!("panel-buttons", is_pinned.then_some("pinned"))}>
            if is_focused {
                {button(Icon::Shrink, "panel-shrink", ViewChange::Focus(None))}
            } else {
                {button(Icon::Enlarge, "panel-enlarge", ViewChange::Focus(Some(id)))}
                {button(Icon::Pin, if is_pinned { "panel-unpin" } else { "panel-pin" }, ViewChange::Pin(id, !is_pinned))}
                {button(Icon::Close, "panel-hide", ViewChange::Hide(id))}
            }
        </div>
    }
}
