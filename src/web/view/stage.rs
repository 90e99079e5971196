//! The stage: the panels that `scene::stage` has chosen, and the flights between them.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::marks;
use super::panel::PanelView;
use super::room::use_room;
use super::stage_controls::StageControls;
use crate::scene::drawing::Mark;
use crate::scene::stage::{self, PanelChoice, PlacedPanel, Staging};
use crate::scene::{Scene, timing};
use crate::web::dom;

/// How fast the clock of a step runs. Both times are in milliseconds, and the default has no motion.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Tempo {
    pub beat: u32,
    /// The beats of a step are shortened if together they would last longer than this.
    pub longest: u32,
}

/// Draws something over the panels, once they have their places.
pub type StageOverlay = Callback<Vec<Rc<PlacedPanel>>, Html>;

#[derive(Properties)]
pub struct StageProps {
    pub scene: Option<Rc<Scene>>,
    /// The flights set off whenever this changes.
    pub moment: usize,
    pub tempo: Tempo,
    pub choice: PanelChoice,
    #[prop_or(1.0)]
    pub least_zoom: f64,
    /// Without them, the viewer cannot choose among the panels.
    #[prop_or_default]
    pub controls: Option<StageControls>,
    #[prop_or_default]
    pub overlay: Option<StageOverlay>,
    /// It is called once the stage has measured its room, and has been drawn in it.
    #[prop_or_default]
    pub on_drawn: Callback<()>,
}

impl PartialEq for StageProps {
    /// Whoever draws the stage again has made a new scene, so there is nothing to be saved by comparing.
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub fn Stage(props: &StageProps) -> Html {
    let node = use_node_ref();
    let room = use_room(node.clone());
    let on_drawn = props.on_drawn.clone();
    use_effect_with(room.is_some(), move |&is_drawn| {
        if is_drawn {
            on_drawn.emit(());
        }
    });
    let staging = props
        .scene
        .as_ref()
        .zip(room)
        .map(|(scene, room)| stage::show(scene, room.size, props.least_zoom, &props.choice));
    let Staging { zoom, panels, flights, beats } =
        staging.unwrap_or(Staging { zoom: 1.0, panels: Vec::new(), flights: Vec::new(), beats: 1.0 });
    let panels: Vec<Rc<PlacedPanel>> = panels.into_iter().map(Rc::new).collect();

    let Tempo { beat, longest } = if dom::wants_less_motion() { Tempo::default() } else { props.tempo };
    let beat = beat.min((f64::from(longest) / beats) as u32);
    let leaving = use_leaving(&panels, beat);

    let density = zoom * room.map_or(1.0, |room| room.density);
    let scene_and_controls = props.scene.as_deref().zip(props.controls.as_ref());
    let panel_view = |(placed, leaving): (&Rc<PlacedPanel>, Vec<Mark>)| {
        let buttons =
            scene_and_controls.map(|(scene, controls)| controls.panel_buttons(scene, placed.id, &props.choice));
        html! { <PanelView key={placed.id} placed={placed.clone()} {density} {leaving}>{buttons}</PanelView> }
    };
    // A mark's entrance is an animation that lasts one beat. It would start again if the next beat were longer, so
    // this attribute turns it off once it has finished.
    let onanimationend = Callback::from(|event: AnimationEvent| {
        // This fails only for a name that is not valid.
        event.target_unchecked_into::<Element>().set_attribute("data-entered", "").ok();
    });
    let flights = room.filter(|_| beat > 0 && !flights.is_empty()).map(|room| {
        let picture = marks::svg(room.size.scaled(1.0 / zoom), flights.iter().map(marks::flight).collect());
        html! { <div key={props.moment} class="flights figure" aria-hidden="true">{picture}</div> }
    });
    html! {
        <>
            if let Some(controls) = &props.controls {
                {controls.bar(props.scene.as_deref(), &panels, &props.choice)}
            }
            <div class="stage" data-testid="stage" ref={node} style={format!("--move:{beat}ms")} {onanimationend}>
                <div style={format!("font-size:{zoom:.3}em")}>
                    <>{for panels.iter().zip(leaving).map(panel_view)}</>
                    <>{for flights}</>
                    <>{props.overlay.as_ref().filter(|_| !panels.is_empty()).map(|overlay| overlay.emit(panels.clone()))}</>
                </div>
            </div>
        </>
    }
}

/// For each panel, the marks that it had at the last draw and has no longer. Once they have had a beat to fade, the
/// stage is drawn again without them.
#[hook]
fn use_leaving(panels: &[Rc<PlacedPanel>], beat: u32) -> Vec<Vec<Mark>> {
    let before = use_mut_ref(Vec::new).replace(panels.to_vec());
    let leaving_from = |panel: &Rc<PlacedPanel>| match before.iter().find(|old| old.id == panel.id) {
        Some(old) if beat > 0 => timing::leaving(old, panel),
        _ => Vec::new(),
    };
    let leaving: Vec<Vec<Mark>> = panels.iter().map(leaving_from).collect();
    let has_any = leaving.iter().any(|marks| !marks.is_empty());
    let update = use_force_update();
    use_effect(move || {
        let timer = has_any.then(|| Timeout::new(beat, move || update.force_update()));
        move || drop(timer)
    });
    leaving
}
