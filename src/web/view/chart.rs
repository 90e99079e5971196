//! A chart: plotters paints its lines, on a canvas that has one pixel for each of the screen's, and its labels are SVG.

use std::rc::Rc;

use plotters::element::DashedPathElement;
use plotters::prelude::{Circle, Color, IntoDrawingArea, PathElement, RGBColor};
use plotters_canvas::CanvasBackend;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::marks::svg;
use super::units::{rounded, size_style};
use crate::scene::chart::{Plot, PlotLabel, Plots};
use crate::scene::drawing::{Colour, Point, Size};
use crate::web::settings::Theme;

#[derive(Properties, PartialEq)]
pub struct ChartProps {
    pub chart: Rc<Plots>,
    pub room: Size,
    pub density: f64,
}

#[component]
pub fn ChartView(&ChartProps { ref chart, room, density }: &ChartProps) -> Html {
    // Each layer has its own canvas, so that a step does not paint the axes again.
    let layers = chart.layers.iter().map(|plot| html! { <ChartLayer {plot} {room} {density} /> });
    html! { <div class="chart" role="img" aria-label={chart.description.clone()}>{for layers}</div> }
}

#[derive(Properties, PartialEq, Clone)]
struct ChartLayerProps {
    plot: Rc<Plot>,
    room: Size,
    density: f64,
}

#[component]
fn ChartLayer(props: &ChartLayerProps) -> Html {
    let node = use_node_ref();
    let is_dark = use_context::<Theme>() == Some(Theme::Dark);
    use_effect_with((props.clone(), is_dark), {
        let node = node.clone();
        move |(props, is_dark)| {
            let painted = node.cast().and_then(|canvas| paint(props, canvas, *is_dark));
            debug_assert!(painted.is_some());
        }
    });
    html! {
        <>
            <canvas ref={node} style={size_style(props.room)} />
            // Text on a canvas is slow, and choosing its font makes the browser restyle the whole page first.
            if !props.plot.labels.is_empty() {
                {svg(props.room, props.plot.labels.iter().map(label_view).collect())}
            }
        </>
    }
}

fn label_view(PlotLabel { text, at, align, colour, is_upright }: &PlotLabel) -> Html {
    let degrees = if *is_upright { -90 } else { 0 };
    html! {
        <text transform={format!("translate({} {}) rotate({degrees})", rounded(at.x), rounded(at.y))} y="0.35em"
            font-size={PlotLabel::FONT.to_string()} text-anchor={align.anchor()} style={format!("fill:{}", colour.css())}>{text}</text>
    }
}

/// Paints the layer's lines and dots. Returns `None` if the canvas cannot be drawn on.
fn paint(
    &ChartLayerProps { ref plot, room, density }: &ChartLayerProps,
    canvas: HtmlCanvasElement,
    is_dark: bool,
) -> Option<()> {
    let pixels = |units: f64| (units * density).round() as i32;
    // Setting the size also wipes a canvas.
    canvas.set_width(pixels(room.width) as u32);
    canvas.set_height(pixels(room.height) as u32);
    let area = CanvasBackend::with_canvas_object(canvas)?.into_drawing_area();
    // The colours come from the palette, and each is looked up once. Asking the browser for them would make it work out
    // every style in the middle of a step.
    let mut known: Vec<(Colour, RGBColor)> = Vec::new();
    let mut rgb = |colour: Colour| {
        known.iter().find_map(|&(other, rgb)| (other == colour).then_some(rgb)).unwrap_or_else(|| {
            let [red, green, blue] = colour.rgb(is_dark);
            known.push((colour, RGBColor(red, green, blue)));
            RGBColor(red, green, blue)
        })
    };
    let place = |point: &Point| (pixels(point.x), pixels(point.y));
    for line in &plot.lines {
        let style = rgb(line.colour).stroke_width(pixels(line.width).max(1) as u32);
        let points: Vec<(i32, i32)> = line.points.iter().map(place).collect();
        if line.is_dashed {
            area.draw(&DashedPathElement::new(points, pixels(6.0), pixels(4.0), style)).ok()?;
        } else {
            area.draw(&PathElement::new(points, style)).ok()?;
        }
    }
    for (at, colour, radius) in &plot.dots {
        area.draw(&Circle::new(place(at), pixels(*radius), rgb(*colour).filled())).ok()?;
    }
    area.present().ok()
}
