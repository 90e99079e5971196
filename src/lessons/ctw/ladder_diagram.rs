//! Draws the path as a ladder, with the root on top and a *rung* for each node.
//!
//! A rung's bar is cut in the ratio β : 1. Its left part is filled to the height of the node's own Pe, and its right
//! part to that of the child's Pw. So the level at which the two would settle, as water does, is the node's own Pw. A
//! funnel shows that the whole of the child's bar goes into that right part.

use crate::lesson::number::probability;
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::{Diagram, text};
use crate::wording::t;

const FONT: f64 = 14.0;
const CAPTION_FONT: f64 = 13.0;
const PILL_WIDTH: f64 = 58.0;
const PILL_HEIGHT: f64 = 20.0;
const GAP: f64 = 6.0;
/// The height of the bar of the next bit and of the columns' headings together.
const HEAD_HEIGHT: f64 = 48.0;
const CAPTION_HEIGHT: f64 = 17.0;
/// Rungs that are closer than this have no room for a caption above the bar, or for levels inside it.
const LEAST_ROOMY_PITCH: f64 = 50.0;
/// Rungs are left out rather than be closer than this.
const LEAST_PITCH: f64 = 23.0;
const GREATEST_PITCH: f64 = 130.0;

pub const OWN_FILL: Colour = Colour::Shade(0.8);

pub struct LadderDiagram {
    /// From the root down.
    pub rungs: Vec<Rung>,
    /// The bit that the rungs give the probabilities of.
    pub bit: u8,
    /// The level that the step is about. It is never left out.
    pub focus: Option<usize>,
    /// The root's Pw(1), once it has been mixed.
    pub forecast: Option<f64>,
    /// The bit that came and its cost, once it has been coded.
    pub outcome: Option<(u8, f64)>,
    /// Whether the bars are cut by the updated βs. They would then no longer level out at the Pw that is shown.
    pub has_new_betas: bool,
    /// The same numbers as a table.
    pub headers: Vec<String>,
    pub cells: Vec<Vec<String>>,
}

pub struct Rung {
    pub name: String,
    pub counts: String,
    /// β / (β + 1), or 1 if the node has no child.
    pub own_weight: f64,
    /// What to write at its bar, from the fullest to the shortest. The first that fits is used.
    pub captions: Vec<String>,
    /// Pe and Pw, each once it has been worked out.
    pub estimate: Option<f64>,
    pub weighted: Option<f64>,
}

/// A node's own estimate, as it stands on the ladder and as it flies.
pub fn own_pill(value: f64) -> [Part; 2] {
    let body = Part::rounded(PILL_WIDTH, PILL_HEIGHT, PILL_HEIGHT / 2.0).fill(OWN_FILL);
    [body, Part::text(probability(value), FONT, Colour::Ink)]
}

/// The same for a node's mix.
pub fn mixed_pill(value: f64) -> [Part; 2] {
    let body = Part::rounded(PILL_WIDTH, PILL_HEIGHT, PILL_HEIGHT / 2.0).fill(Colour::Accent);
    [body, Part::text(probability(value), FONT, Colour::Paper).bold(true)]
}

/// The positions that all rungs share.
struct LadderColumns {
    card_width: f64,
    own_x: f64,
    bar_left: f64,
    bar_width: f64,
    mixed_x: f64,
    pitch: f64,
    bar_height: f64,
    is_roomy: bool,
}

impl LadderColumns {
    fn new(rungs: &[Rung], width: f64, pitch: f64) -> Self {
        let is_roomy = pitch >= LEAST_ROOMY_PITCH;
        let text_width = |rung: &Rung| {
            let counts = if is_roomy { text::width(&rung.counts, FONT) } else { 0.0 };
            text::width(&rung.name, FONT).max(counts)
        };
        let card_width = rungs.iter().map(text_width).fold(38.0, f64::max) + 8.0;
        let own_x = 2.0 + card_width + GAP + PILL_WIDTH / 2.0;
        let mixed_x = width - 2.0 - PILL_WIDTH / 2.0;
        let bar_left = own_x + PILL_WIDTH / 2.0 + GAP;
        let bar_width = (mixed_x - PILL_WIDTH / 2.0 - GAP - bar_left).max(1.0);
        let bar_height = if is_roomy { (0.58 * pitch).min(pitch - CAPTION_HEIGHT - 7.0) } else { PILL_HEIGHT };
        Self { card_width, own_x, bar_left, bar_width, mixed_x, pitch, bar_height, is_roomy }
    }

    fn bar_x(&self, share: f64) -> f64 {
        self.bar_left + share * self.bar_width
    }
}

impl LadderDiagram {
    /// The levels to draw in so many rows: the root, a run of levels round the focus, and the deepest.
    fn shown_levels(&self, rows: usize) -> Vec<usize> {
        let count = self.rungs.len();
        if count <= rows {
            return (0..count).collect();
        }
        let run = rows - 2;
        let first = self.focus.unwrap_or(0).saturating_sub(run / 2).clamp(1, count - 1 - run);
        [0].into_iter().chain(first..first + run).chain([count - 1]).collect()
    }

    /// The bar on top, which is cut into the chances of a 0 and of a 1, and the headings under it.
    fn head(&self, columns: &LadderColumns) -> Vec<Mark> {
        let label = |id: &str, text: String, at: Point, align: Align| {
            Mark::new(id, Layer::Things, at, [Part::text(text, CAPTION_FONT, Colour::Muted).aligned(align)])
        };
        let (bar_y, heading_y) = (13.0, HEAD_HEIGHT - 9.0);
        let mut marks = vec![
            label("next", t!("ctw-ladder-next"), point(columns.bar_left - GAP, bar_y), Align::End),
            label("heading-own", format!("Pe({})", self.bit), point(columns.own_x, heading_y), Align::Middle),
            label("heading-mixed", format!("Pw({})", self.bit), point(columns.mixed_x, heading_y), Align::Middle),
        ];
        let Some(one) = self.forecast else {
            let body = Part::rounded(columns.bar_width, 22.0, 3.0).stroke(Colour::Line, 1.0).dashed(true);
            let parts = [body, Part::text("?", FONT, Colour::Muted)];
            marks.push(Mark::new("unknown", Layer::Things, point(columns.bar_x(0.5), bar_y), parts));
            return marks;
        };
        for (bit, start, share) in [(0, 0.0, 1.0 - one), (1, 1.0 - one, one)] {
            let has_come = self.outcome.is_some_and(|(came, _)| came == bit);
            let width = share * columns.bar_width;
            let parts = bit_share(bit, share, width, 22.0, has_come);
            let at = point(columns.bar_x(start + share / 2.0), bar_y);
            marks.push(Mark::new(format!("forecast-{bit}"), Layer::Things, at, parts));
        }
        if let Some((_, cost)) = self.outcome {
            let text = t!("ctw-ladder-cost", cost = format!("{cost:.2}"));
            marks.push(label("cost", text, point(columns.mixed_x, bar_y), Align::Middle));
        }
        marks
    }

    /// The card, the numbers and the caption of one rung, whose bar has its middle at the height `y`.
    fn labels(&self, level: usize, y: f64, columns: &LadderColumns) -> Vec<Mark> {
        let rung = &self.rungs[level];
        let mark =
            |name: &str, at: Point, parts: Vec<Part>| Mark::new(format!("{name}{level}"), Layer::Over, at, parts);
        let (line, thickness) = if self.focus == Some(level) { (Colour::Accent, 2.5) } else { (Colour::Line, 1.2) };
        let height = if columns.is_roomy { 36.0 } else { PILL_HEIGHT };
        let mut card = vec![Part::rounded(columns.card_width, height, 6.0).fill(Colour::Paper).stroke(line, thickness)];
        let name = Part::text(&rung.name, FONT, Colour::Ink).bold(true);
        if columns.is_roomy {
            card.extend([name.at(point(0.0, -8.0)), Part::text(&rung.counts, FONT, Colour::Ink).at(point(0.0, 8.5))]);
        } else {
            card.push(name);
        }
        let mut marks = vec![mark("card", point(2.0 + columns.card_width / 2.0, y), card)];
        if let Some(estimate) = rung.estimate {
            marks.push(mark("pe", point(columns.own_x, y), own_pill(estimate).into()));
        }
        if let Some(weighted) = rung.weighted {
            marks.push(mark("pw", point(columns.mixed_x, y), mixed_pill(weighted).into()));
        }
        // Above the bar, a caption may reach over the columns of numbers too.
        let (rise, room) = if columns.is_roomy {
            (columns.bar_height.midpoint(CAPTION_HEIGHT) + 1.5, columns.bar_width + 2.0 * PILL_WIDTH)
        } else {
            (0.0, columns.bar_width)
        };
        if let Some(caption) = rung.captions.iter().find(|caption| text::width(caption, CAPTION_FONT) <= room) {
            let text = Part::text(caption, CAPTION_FONT, Colour::Ink);
            marks.push(mark("beta", point(columns.bar_x(0.5), y - rise), vec![text]));
        }
        marks
    }

    /// The two parts of one rung's bar, what fills them, and the level of their mix.
    fn bar(&self, level: usize, y: f64, columns: &LadderColumns) -> Vec<Mark> {
        let rung = &self.rungs[level];
        let height = columns.bar_height;
        let floor = y + height / 2.0;
        // A block that stands on the floor of the bar, between two shares of its width.
        let block = |name: &str, layer: Layer, [start, end]: [f64; 2], filled: f64, paint: &dyn Fn(Part) -> Part| {
            let body = paint(Part::rounded((end - start) * columns.bar_width, filled * height, 1.0));
            let at = point(columns.bar_x(start.midpoint(end)), floor - filled * height / 2.0);
            Mark::new(format!("{name}{level}"), layer, at, [body])
        };
        let (own, below) = ([0.0, rung.own_weight], [rung.own_weight, 1.0]);
        // A low bar has its caption inside, which the line between its parts would cross.
        let outlined = |part: Part| if columns.is_roomy { part.stroke(Colour::Line, 1.2) } else { part };
        let mut marks = vec![
            block("tint-own", Layer::Under, own, 1.0, &|part| part.fill(Colour::Shade(0.25))),
            block("own", Layer::Things, own, 1.0, &outlined),
        ];
        if let Some(estimate) = rung.estimate {
            let filled = if columns.is_roomy { estimate } else { 1.0 };
            marks.push(block("estimated", Layer::Lines, own, filled, &|part| part.fill(OWN_FILL)));
        }
        let Some(child) = self.rungs.get(level + 1) else { return marks };
        marks.push(block("tint-below", Layer::Under, below, 1.0, &|part| part.fill(Colour::AccentWash)));
        marks.push(block("below", Layer::Things, below, 1.0, &outlined));
        let Some((from_below, weighted)) = child.weighted.zip(rung.weighted) else { return marks };
        // A caption inside the bar needs a pale fill.
        let (filled, fill) = if columns.is_roomy { (from_below, Colour::Accent) } else { (1.0, Colour::AccentWash) };
        marks.push(block("received", Layer::Lines, below, filled, &|part| part.fill(fill)));
        if columns.is_roomy && !self.has_new_betas {
            let half = point(columns.bar_width / 2.0 + 3.0, 0.0);
            let line = Part::rule(half * -1.0, half).stroke(Colour::Ink, 2.0).dashed(true);
            let at = point(columns.bar_x(0.5), floor - weighted * height);
            marks.push(Mark::new(format!("level{level}"), Layer::Over, at, [line]));
        }
        marks
    }

    /// What joins a rung to the next that is drawn: a funnel from its child, or dots if some rungs are left out.
    fn joint(&self, level: usize, next_level: usize, y: f64, columns: &LadderColumns) -> Option<Mark> {
        let top = y + columns.bar_height / 2.0;
        let bottom = top + columns.pitch - columns.bar_height;
        if next_level > level + 1 {
            let dots = [-12.0, 0.0, 12.0].map(|x| Part::disc(2.5).fill(Colour::Ink).at(point(x, 0.0)));
            return Some(Mark::new(
                format!("gap{level}"),
                Layer::Over,
                point(columns.own_x, top.midpoint(bottom)),
                dots,
            ));
        }
        self.rungs[next_level].weighted?;
        let corners = [(self.rungs[level].own_weight, top), (1.0, top), (1.0, bottom), (0.0, bottom)];
        let corners = corners.map(|(share, y)| point(columns.bar_x(share), y));
        let funnel = Part::new(Shape::Polygon(corners.into())).fill(Colour::AccentWash);
        Some(Mark::new(format!("funnel{level}"), Layer::Under, ORIGIN, [funnel]))
    }
}

/// One bit's part of a bar, centred on the origin. It gives the bit's probability too, if there is room.
pub fn bit_share(bit: u8, share: f64, width: f64, height: f64, has_come: bool) -> Vec<Part> {
    let (fill, line) = if has_come { (Colour::FlagWash, Colour::Flag) } else { (Colour::Wash, Colour::Line) };
    let mut parts = vec![Part::rounded(width, height, 3.0).fill(fill).stroke(line, if has_come { 2.0 } else { 1.0 })];
    let labels = [format!("{bit}: {}", probability(share)), bit.to_string()];
    if let Some(label) = labels.into_iter().find(|label| text::width(label, FONT) + 2.0 <= width) {
        parts.push(Part::text(label, FONT, Colour::Ink).bold(has_come));
    }
    parts
}

impl Diagram for LadderDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let height = room.height - HEAD_HEIGHT - 2.0;
        let levels = self.shown_levels(((height / LEAST_PITCH) as usize).max(3));
        let pitch = (height / levels.len() as f64).min(GREATEST_PITCH);
        let columns = LadderColumns::new(&self.rungs, room.width, pitch);
        let first_y = HEAD_HEIGHT + if columns.is_roomy { CAPTION_HEIGHT } else { 2.0 } + columns.bar_height / 2.0;

        let mut marks = self.head(&columns);
        for (row, &level) in levels.iter().enumerate() {
            let y = first_y + row as f64 * pitch;
            marks.extend(self.labels(level, y, &columns));
            marks.extend(self.bar(level, y, &columns));
            marks.extend(levels.get(row + 1).and_then(|&next| self.joint(level, next, y, &columns)));
        }
        marks
    }
}

impl Tabulate for LadderDiagram {
    fn grids(&self) -> Vec<Grid> {
        vec![Grid::new(self.headers.clone(), self.cells.clone())]
    }
}
