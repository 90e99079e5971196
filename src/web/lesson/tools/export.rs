//! The picture, or one panel of it, as SVG, PNG or TikZ.

use std::rc::Rc;

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use crate::lesson::session::Session;
use crate::scene::drawing::Size;
use crate::scene::export::{Picture, folded_trees};
use crate::scene::{Figure, Scene, extent};
use crate::web::download::{save, save_from, svg_url};
use crate::web::select::Select;
use crate::wording::t;

/// A whole stage is then sharp on a slide or a page.
const PIXELS_PER_UNIT: f64 = 3.0;
/// The largest canvas that every browser will draw on, along one side and in all.
const MOST_PIXELS: (f64, f64) = (16_000.0, 16_000_000.0);
/// More nodes than any code tree has. A larger context tree keeps its folds below them.
const MOST_NODES: usize = 2047;

#[derive(Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub session: Session,
    pub title: String,
    /// Of the file, without its extension.
    pub name: String,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
    }
}

fn pixels(size: Size) -> Size {
    let (length, area) = MOST_PIXELS;
    size.scaled(PIXELS_PER_UNIT.min(length / size.width.max(size.height)).min((area / size.width / size.height).sqrt()))
}

/// What can be saved.
#[derive(Clone, Copy)]
enum Choice {
    Stage,
    Panel(&'static str),
    Unfolded(&'static str),
}

fn choices(scene: &Scene) -> (Vec<Choice>, Vec<String>) {
    let (mut choices, folded) = (vec![(Choice::Stage, t!("export-all"))], folded_trees(scene));
    let panels = scene.rows.iter().flat_map(|row| &row.panels);
    for panel in panels.filter(|panel| !matches!(panel.figure, Figure::Legend(_))) {
        choices.push((Choice::Panel(panel.id), panel.name()));
        if folded.contains(&panel.id) {
            choices.push((Choice::Unfolded(panel.id), t!("export-unfolded", name = panel.name())));
        }
    }
    choices.into_iter().unzip()
}

impl Choice {
    /// With what it adds to the file's name.
    fn picture(self, Props { scene, session, .. }: &Props) -> (Picture, String) {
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
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(pixels.width as u32);
    canvas.set_height(pixels.height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, pixels.width, pixels.height).ok()?;
    canvas.to_data_url().ok()
}

#[component]
pub fn Export(props: &Props) -> Html {
    let (chosen, preview) = (use_state(|| 0_usize), use_node_ref());
    let (choices, options) = choices(&props.scene);
    let (picture, ending) = choices.get(*chosen).unwrap_or(&Choice::Stage).picture(props);
    let (svg, size) = (picture.to_svg(&props.title), picture.size);
    let [svg_name, png_name, tikz_name] =
        ["svg", "png", "tex"].map(|extension| format!("{}{ending}.{extension}", props.name));
    let (source, image) = (svg_url(&svg), preview.clone());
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
