//! The picture, or one panel of it, as SVG, PNG or TikZ.

use std::rc::Rc;

use web_sys::HtmlImageElement;
use yew::prelude::*;

use super::canvas::HiddenCanvas;
use crate::lesson::session::Session;
use crate::scene::drawing::Size;
use crate::scene::export::{Picture, folded_trees};
use crate::scene::{Figure, Scene, extent};
use crate::web::download::{save, save_from, svg_url};
use crate::web::select::Select;
use crate::wording::t;

/// At this resolution, a PNG of the whole stage is sharp on a slide or on paper.
const PIXELS_PER_UNIT: f64 = 3.0;
/// These are the longest side and the largest area, in pixels, of a canvas that every browser will draw on.
const LONGEST_SIDE: f64 = 16_000.0;
const LARGEST_AREA: f64 = 16_000_000.0;
/// An unfolded tree shows up to so many nodes. No code tree has more, but a larger context tree stays partly folded.
const MOST_NODES: usize = 2047;

#[derive(Properties)]
pub struct ExportProps {
    pub scene: Rc<Scene>,
    pub session: Session,
    pub title: String,
    /// The name of the saved file, without its extension.
    pub name: String,
}

impl PartialEq for ExportProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
    }
}

/// The size in pixels of the PNG for a picture of this size in units.
fn pixels(size: Size) -> Size {
    let limit_by_side = LONGEST_SIDE / size.width.max(size.height);
    let limit_by_area = (LARGEST_AREA / size.width / size.height).sqrt();
    size.scaled(PIXELS_PER_UNIT.min(limit_by_side).min(limit_by_area))
}

/// What can be saved. A string is the id of a panel.
#[derive(Clone, Copy)]
enum ExportChoice {
    Stage,
    Panel(&'static str),
    Unfolded(&'static str),
}

/// The choices for this scene, and their labels.
fn choices(scene: &Scene) -> (Vec<ExportChoice>, Vec<String>) {
    let mut choices = vec![(ExportChoice::Stage, t!("export-all"))];
    let folded = folded_trees(scene);
    let panels = scene.rows.iter().flat_map(|row| &row.panels);
    for panel in panels.filter(|panel| !matches!(panel.figure, Figure::Legend(_))) {
        choices.push((ExportChoice::Panel(panel.id), panel.name()));
        if folded.contains(&panel.id) {
            choices.push((ExportChoice::Unfolded(panel.id), t!("export-unfolded", name = panel.name())));
        }
    }
    choices.into_iter().unzip()
}

impl ExportChoice {
    /// The picture, and the ending that is added to the file's name.
    fn picture(self, ExportProps { scene, session, .. }: &ExportProps) -> (Picture, String) {
        match self {
            Self::Stage => (Picture::new(scene, None), String::new()),
            Self::Panel(id) => (Picture::new(scene, Some(id)), format!("-{id}")),
            Self::Unfolded(id) => {
                let frame = extent::widened(MOST_NODES, || session.frame());
                let unfolded = frame.and_then(|frame| Picture::unfolded(&frame.scene, id));
                (unfolded.unwrap_or_else(|| Picture::new(scene, Some(id))), format!("-{id}-unfolded"))
            }
        }
    }
}

fn png_url(image: &HtmlImageElement, pixels: Size) -> Option<String> {
    let canvas = HiddenCanvas::new(pixels)?;
    canvas.draw(image)?;
    canvas.png_url()
}

#[component]
pub fn Export(props: &ExportProps) -> Html {
    let chosen = use_state(|| 0_usize);
    let preview = use_node_ref();
    let (choices, options) = choices(&props.scene);
    let (picture, ending) = choices.get(*chosen).unwrap_or(&ExportChoice::Stage).picture(props);
    let svg = picture.to_svg(&props.title);
    let size = picture.size;
    let [svg_name, png_name, tikz_name] =
        ["svg", "png", "tex"].map(|extension| format!("{}{ending}.{extension}", props.name));
    let source = svg_url(&svg);
    let image = preview.clone();
    let save_png = move |_| {
        if let Some(url) = image.cast().and_then(|image| png_url(&image, pixels(size))) {
            save_from(&png_name, &url);
        }
    };
    html! {
        <>
            <div class="actions">
                <label for="part">{t!("export-part")}</label>
                <Select id="part" {options} chosen={*chosen} on_choose={chosen.setter().to_callback()} />
                <button type="button" class="main" onclick={move |_| save(&svg_name, svg.as_bytes())}>{"SVG"}</button>
                <button type="button" class="main" onclick={save_png}>{"PNG"}</button>
                <button type="button" class="main" onclick={move |_| save(&tikz_name, picture.to_tikz().as_bytes())}>{"TikZ"}</button>
            </div>
            <img class="preview" ref={preview} src={source} alt={t!("export-preview")} />
        </>
    }
}
