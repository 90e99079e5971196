//! Marks as SVG. Places are CSS transforms, so that a change of place is a movement.

use std::fmt::Write;

use yew::prelude::*;

use super::{rem, sized};
use crate::scene::drawing::{Align, Entrance, Mark, Part, Point, Shape, Size, point};

/// The least that a line is scaled by.
const HAIR: f64 = 0.05;

/// Finer than a screen can show.
pub fn rounded(value: f64) -> f64 {
    (value * 20.0).round() / 20.0
}

fn number(value: f64) -> String {
    rounded(value).to_string()
}

/// Setting attributes is most of a step's time, so one that has its default is left out.
fn unless_zero(value: f64) -> Option<String> {
    (rounded(value) != 0.0).then(|| number(value))
}

fn coordinates(points: &[Point]) -> String {
    points.iter().map(|point| format!("{},{}", rounded(point.x), rounded(point.y))).collect::<Vec<_>>().join(" ")
}

pub fn svg(room: Size, content: Html) -> Html {
    html! { <svg viewBox={format!("0 0 {} {}", rounded(room.width), rounded(room.height))} style={sized(room)}>{content}</svg> }
}

pub fn view<'mark>(marks: impl IntoIterator<Item = &'mark Mark>) -> Html {
    marks.into_iter().map(|mark| html! { <MarkView key={mark.id.as_str()} mark={mark.clone()} /> }).collect()
}

#[derive(Properties, PartialEq)]
struct Props {
    mark: Mark,
}

/// A component, so that the many marks that a step leaves alone cost only a comparison.
#[component]
fn MarkView(Props { mark }: &Props) -> Html {
    let mut style =
        format!("transform:translate({}px,{}px) scale({:.3})", rounded(mark.at.x), rounded(mark.at.y), mark.scale);
    if mark.entrance != Entrance::default() {
        let Entrance { offset, delay } = mark.entrance;
        write!(style, ";--from:{}px {}px;--wait:{delay:.2}", rounded(offset.x), rounded(offset.y)).ok();
    }
    let parts = mark.parts.iter().map(|part| part_view(part, mark.scale));
    html! {
        <g class="mark" {style} data-symbol={mark.symbol.map(|symbol| symbol.to_string())}>
            if let Some(tip) = &mark.tip {
                <title>{tip}</title>
            }
            if let Some(link) = &mark.link {
                <a href={link.clone()}>{for parts}</a>
            } else {
                {for parts}
            }
        </g>
    }
}

fn part_view(part: &Part, scale: f64) -> Html {
    let mut style = part.fill.map_or_else(String::new, |fill| format!("fill:{};", fill.css()));
    if let Some((colour, width)) = part.stroke {
        // A segment's stroke ignores every scaling, so it is given in the page's units.
        let width = if matches!(part.shape, Shape::Segment(_)) { rem(width * scale) } else { number(width) };
        write!(style, "stroke:{};stroke-width:{width};", colour.css()).ok();
    }
    let class = part.dashed.then_some("dashed");
    let Point { x, y } = part.at;
    let shifted = |points: &[Point]| coordinates(&points.iter().map(|&point| point + part.at).collect::<Vec<_>>());
    match &part.shape {
        Shape::Box { size: Size { width, height }, radius } => html! {
            <rect x={number(x - width / 2.0)} y={number(y - height / 2.0)} width={number(*width)} height={number(*height)}
                rx={unless_zero(*radius)} {class} {style} />
        },
        Shape::Polygon(points) => html! { <polygon points={shifted(points)} {class} {style} /> },
        Shape::Curve(points) => {
            html! { <path d={format!("M{}C{}", shifted(&points[..1]), shifted(&points[1..]))} {class} {style} /> }
        }
        Shape::Segment(by) => {
            // A line's ends cannot be animated, but a unit line's scale can. A scale of 0 would hide it.
            let stretch = |length: f64| if length.abs() < HAIR { HAIR } else { rounded(length) };
            // Chromium smears a line that is scaled very unevenly, once it paints that line on a layer of its own: over
            // moving marks, or on a faded stage. So a line that never turns is scaled evenly, along its direction.
            let length = stretch(by.x.hypot(by.y));
            let (unit, [across, down]) = if part.keeps_direction {
                (*by * (1.0 / length), [length, length])
            } else {
                (point(1.0, 1.0), [by.x, by.y].map(stretch))
            };
            write!(style, "transform:translate({}px,{}px) scale({across},{down})", rounded(x), rounded(y)).ok();
            html! { <line x2={number(unit.x)} y2={number(unit.y)} {class} {style} /> }
        }
        Shape::Text { text, size, align, bold } => {
            // The baseline is set here, as browsers disagree on `dominant-baseline`.
            html! {
                <text x={unless_zero(x)} y={number(y + 0.35 * size)} font-size={number(*size)}
                    text-anchor={(*align != Align::Middle).then(|| align.anchor())} class={bold.then_some("bold")} {style}>{text}</text>
            }
        }
        Shape::Letters { letters, size } => {
            // Browsers disagree on how many places a letter past U+FFFF takes from the list, so each ends one.
            let run = |run: &[(f64, char)]| {
                let places: Vec<String> = run.iter().map(|&(along, _)| number(x + along)).collect();
                html! { <tspan x={places.join(" ")}>{run.iter().map(|&(_, letter)| letter).collect::<String>()}</tspan> }
            };
            html! {
                <text y={number(y + 0.35 * size)} font-size={number(*size)} class="letters" {style}>
                    {for letters.split_inclusive(|(_, letter)| letter.len_utf16() > 1).map(run)}
                </text>
            }
        }
        Shape::Traveller(points) => {
            write!(style, "offset-path:path('M{}')", shifted(points)).ok();
            html! { <circle class="traveller" r="7" {style} /> }
        }
    }
}
