//! Marks as SVG. A mark's position is a CSS transform, so that a CSS transition can animate a change of it.

use std::fmt::{Arguments, Write};

use yew::prelude::*;

use super::units::{em, rounded, size_style};
use crate::scene::drawing::{Align, Entrance, Mark, Part, Point, Shape, Size, point};
use crate::scene::timing::Flight;

/// A line is never scaled by less than this, because a scale of 0 would hide it.
const LEAST_SCALE: f64 = 0.05;

fn append(style: &mut String, text: Arguments) {
    // Writing to a string cannot fail.
    style.write_fmt(text).ok();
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
    html! { <svg viewBox={format!("0 0 {} {}", rounded(room.width), rounded(room.height))} style={size_style(room)}>{content}</svg> }
}

/// The marks, and among them those that are `leaving`. These keep their places in the document, and so their elements.
pub fn view<'mark>(marks: impl IntoIterator<Item = &'mark Mark>, leaving: &'mark [Mark]) -> Html {
    let mut all: Vec<(&Mark, bool)> = marks.into_iter().map(|mark| (mark, false)).collect();
    for mark in leaving {
        all.insert(all.partition_point(|(other, _)| other.painting_key() < mark.painting_key()), (mark, true));
    }
    all.into_iter()
        .map(|(mark, is_leaving)| html! { <MarkView key={mark.id.as_str()} mark={mark.clone()} {is_leaving} /> })
        .collect()
}

/// Something that crosses the stage once, when it comes onto the page.
pub fn flight(&Flight { ref parts, ref way, start, beats, is_lost }: &Flight) -> Html {
    let style = format!("offset-path:path('M{}');--wait:{start:.2};--beats:{beats:.2}", coordinates(way));
    html! { <g class={if is_lost { "flight lost" } else { "flight" }} {style}>{for parts.iter().map(|part| part_view(part, 1.0))}</g> }
}

#[derive(Properties, PartialEq)]
struct MarkProps {
    mark: Mark,
    is_leaving: bool,
}

/// Each mark is a component, so that the many marks that a step leaves alone cost only a comparison.
#[component]
fn MarkView(&MarkProps { ref mark, is_leaving }: &MarkProps) -> Html {
    let mut style =
        format!("transform:translate({}px,{}px) scale({:.3})", rounded(mark.at.x), rounded(mark.at.y), mark.scale);
    if mark.entrance != Entrance::default() {
        let Entrance { offset, delay } = mark.entrance;
        append(&mut style, format_args!(";--from:{}px {}px;--wait:{delay:.2}", rounded(offset.x), rounded(offset.y)));
    }
    let parts = mark.parts.iter().map(|part| part_view(part, mark.scale));
    html! {
        <g class={if is_leaving { "mark leaving" } else { "mark" }} {style} data-mark={mark.id.clone()} data-symbol={mark.symbol.map(|symbol| symbol.to_string())}>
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
        let width = if matches!(part.shape, Shape::Segment(_)) { em(width * scale) } else { number(width) };
        append(&mut style, format_args!("stroke:{};stroke-width:{width};", colour.css()));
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
            // A line's ends cannot be animated, but a unit line's scale can.
            let stretch = |length: f64| if length.abs() < LEAST_SCALE { LEAST_SCALE } else { rounded(length) };
            // Chromium smears a line that is scaled very unevenly, once it paints that line on a layer of its own: over
            // moving marks, or on a faded stage. So a line that never turns is scaled evenly, along its direction.
            let length = stretch(by.x.hypot(by.y));
            let (unit, [across, down]) = if part.keeps_direction {
                (*by * (1.0 / length), [length, length])
            } else {
                (point(1.0, 1.0), [by.x, by.y].map(stretch))
            };
            append(
                &mut style,
                format_args!("transform:translate({}px,{}px) scale({across},{down})", rounded(x), rounded(y)),
            );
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
            // A `tspan` has a list of positions for its letters. Browsers disagree on how many of them a letter beyond
            // U+FFFF uses up, so each such letter is the last of its `tspan`.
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
            append(&mut style, format_args!("offset-path:path('M{}')", shifted(points)));
            html! { <circle class="traveller" r="7" {style} /> }
        }
    }
}
