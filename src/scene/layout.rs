//! Chooses which panels of a scene the stage shows, how large its type is, and where each panel goes.
//!
//! Every panel has a *least size*, at which it is still drawn well. The layout is found in three stages:
//!
//! 1. Panels are admitted in order of importance, for as long as their least sizes fit. The hero always is. A row
//!    that is too wide for the stage wraps into several *lines*.
//! 2. If there is room to spare, the whole stage is zoomed. So there is one type scale, and a small picture is large.
//! 3. The room that is still left is shared out, and the hero gets the most.
//!
//! So a laptop, a projector and a phone need no layouts of their own. They only admit different numbers of panels.

use super::drawing::{Point, Size, point, size};
use super::panel::{Figure, Panel, Prominence, Scene};
use super::placed::title_height;

/// The stage that lessons choose their rows and shares for. An export has this size.
pub const USUAL_STAGE: Size = size(769.0, 551.0);
/// The space between two panels.
const GAP: f64 = 10.0;
/// Every figure can be drawn at the width of a phone.
const PHONE_WIDTH: f64 = 367.0;
/// The share of its height on the usual stage that a panel can always do with.
const SQUEEZE: f64 = 0.86;
const GREATEST_ZOOM: f64 = 1.7;
/// The zoom changes in steps of this size, so that it does not follow every small change of a picture.
const ZOOM_STEP: f64 = 0.05;
/// How many times as much spare room a hero takes as another panel.
const HERO_WEIGHT: f64 = 2.5;
/// Where there is room for it, a hero is at least this many times as wide as any other panel in its line.
const HERO_LEAD: f64 = 1.15;

/// What the viewer has asked of the panels. Each list has their ids.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PanelChoice {
    /// If the scene has any of these, only those are shown.
    pub focused: Vec<String>,
    /// These come before all but the hero.
    pub pinned: Vec<String>,
    pub hidden: Vec<String>,
}

impl PanelChoice {
    /// The choice that shows every panel of the scene, however small they must be made.
    pub fn all_of(scene: &Scene) -> Self {
        Self { focused: scene.panels().map(|panel| panel.id.to_owned()).collect(), ..Self::default() }
    }
}

/// The rectangle that a panel gets on the stage.
pub struct PanelBox<'scene> {
    pub panel: &'scene Panel,
    pub at: Point,
    pub size: Size,
}

/// A panel with the sizes that it asks for.
#[derive(Clone, Copy)]
struct PanelNeeds<'scene> {
    panel: &'scene Panel,
    /// Its row, and its place among all the scene's panels.
    row: usize,
    order: usize,
    is_in_fixed_row: bool,
    least: Size,
    /// The stage is zoomed only as far as leaves the panel this much. A large tree or table would show less otherwise.
    ample: Size,
}

/// Every panel, in the rows that the lesson asked for, on the usual stage.
pub fn whole(scene: &Scene) -> Vec<PanelBox<'_>> {
    let fixed: f64 = scene.rows.iter().filter_map(|row| row.height).sum();
    let left_over = USUAL_STAGE.height - fixed - gaps(scene.rows.len());
    let filling = scene.rows.iter().filter(|row| row.height.is_none()).count() as f64;

    let mut boxes = Vec::new();
    let mut top = 0.0;
    for row in &scene.rows {
        let height = row.height.unwrap_or(left_over.max(160.0) / filling);
        let total_share: f64 = row.panels.iter().map(|panel| panel.share).sum();
        let share_width = (USUAL_STAGE.width - gaps(row.panels.len())) / total_share;
        let mut left = 0.0;
        for panel in &row.panels {
            let width = panel.share * share_width;
            boxes.push(PanelBox { panel, at: point(left, top), size: size(width, height) });
            left += width + GAP;
        }
        top += height + GAP;
    }
    boxes
}

/// The zoom, and the panels to show in a stage of the size `stage / zoom`. The zoom is below `least_zoom` only if the
/// panels that must be shown would not fit otherwise.
pub fn choose<'scene>(
    scene: &'scene Scene,
    stage: Size,
    least_zoom: f64,
    choice: &PanelChoice,
) -> (f64, Vec<PanelBox<'scene>>) {
    let room = stage.scaled(1.0 / least_zoom);
    let mut lines = lines_of(&admit(needs_of(scene), room, choice), room.width);
    for line in &mut lines {
        widen_hero(line, room.width);
    }
    let fitting = |asked: Size| (stage.width / asked.width).min(stage.height / asked.height);
    let ample_zoom = (fitting(extent(&lines, |needs| needs.ample)) / ZOOM_STEP).floor() * ZOOM_STEP;
    let zoom = ample_zoom.min(GREATEST_ZOOM).max(least_zoom).min(fitting(extent(&lines, |needs| needs.least)));
    // A stage that has no size yet must not be divided by zero.
    let zoom = zoom.max(ZOOM_STEP);
    (zoom, share_out(&lines, stage.scaled(1.0 / zoom)))
}

fn gaps(items: usize) -> f64 {
    GAP * items.saturating_sub(1) as f64
}

fn needs_of(scene: &Scene) -> Vec<PanelNeeds<'_>> {
    let rows = scene.rows.iter().enumerate().flat_map(|(index, row)| row.panels.iter().map(move |_| (index, row)));
    let mut all = Vec::new();
    for (order, (PanelBox { panel, size: usual, .. }, (row, own_row))) in whole(scene).into_iter().zip(rows).enumerate()
    {
        let height = own_row.height.unwrap_or(panel.least_height.min(SQUEEZE * usual.height));
        let mut least = size(usual.width.min(PHONE_WIDTH), height);
        let mut ample = size(least.width.max(0.75 * usual.width), height);
        if let Some(natural) = natural_size(panel, least.width) {
            least = size(least.width.min(natural.width), least.height.min(natural.height));
            ample = natural;
        }
        all.push(PanelNeeds { panel, row, order, is_in_fixed_row: own_row.height.is_some(), least, ample });
    }
    all
}

/// The size at which a tree or a table shows all that it has, with its title and legend.
fn natural_size(panel: &Panel, usual_width: f64) -> Option<Size> {
    let figure = match &panel.figure {
        Figure::Tree(tree) => tree.natural_size(),
        Figure::Table(table) => size(usual_width, table.natural_height()),
        _ => return None,
    };
    let title_width = super::text::width(&panel.title, 14.0) + 16.0;
    let width = figure.width.max(title_width).max(super::legend::least_width(&panel.legend));
    let (_, legend_height) = super::legend::draw(&panel.legend, width.min(usual_width), |_| 0.0);
    Some(size(width, figure.height + title_height(&panel.title) + legend_height))
}

/// The panels to show, in the scene's order.
fn admit<'scene>(mut all: Vec<PanelNeeds<'scene>>, room: Size, choice: &PanelChoice) -> Vec<PanelNeeds<'scene>> {
    let is_in = |list: &[String], needs: &PanelNeeds| list.iter().any(|id| id == needs.panel.id);
    if all.iter().any(|needs| is_in(&choice.focused, needs)) {
        all.retain(|needs| is_in(&choice.focused, needs));
        return all;
    }
    // The stage is never left empty, whatever a link hides.
    if all.iter().any(|needs| !is_in(&choice.hidden, needs) && !needs.panel.is_legend()) {
        all.retain(|needs| !is_in(&choice.hidden, needs));
    }
    let is_pinned = |needs: &PanelNeeds| is_in(&choice.pinned, needs);
    let importance =
        |needs: &PanelNeeds| (needs.panel.is_legend(), needs.panel.prominence, !needs.panel.is_active, needs.order);
    // The most important panel comes first, and the pinned ones follow it.
    let first = all.iter().map(importance).min();
    all.sort_unstable_by_key(|needs| {
        let panel = needs.panel;
        (Some(importance(needs)) != first, !is_pinned(needs), panel.prominence, !panel.is_active, needs.order)
    });

    let mut shown: Vec<PanelNeeds> = Vec::new();
    for needs in all {
        let is_required = shown.is_empty() || is_pinned(&needs);
        let mut with_it = shown.clone();
        with_it.insert(shown.partition_point(|other| other.order < needs.order), needs);
        let fits = extent(&lines_of(&with_it, room.width), |needs| needs.least).height <= room.height;
        if is_required || (fits && needs.panel.prominence != Prominence::OnRequest) {
            shown = with_it;
        }
    }
    shown
}

/// Wraps each row into lines that fit in this width.
fn lines_of<'scene>(panels: &[PanelNeeds<'scene>], width: f64) -> Vec<Vec<PanelNeeds<'scene>>> {
    let mut lines: Vec<Vec<PanelNeeds>> = Vec::new();
    for &needs in panels {
        let has_room =
            |line: &[PanelNeeds]| line_size(line, |other| other.least).width + GAP + needs.least.width <= width + 1.0;
        match lines.last_mut() {
            Some(line) if line[0].row == needs.row && has_room(line) => line.push(needs),
            _ => lines.push(vec![needs]),
        }
    }
    lines
}

/// Makes the first hero of a line the widest panel there, as far as this width allows.
fn widen_hero(line: &mut [PanelNeeds], width: f64) {
    let is_hero = |needs: &PanelNeeds| needs.panel.prominence == Prominence::Hero;
    let spare = (width - line_size(line, |needs| needs.least).width).max(0.0);
    let widest_other = line.iter().filter(|needs| !is_hero(needs)).map(|needs| needs.least.width).fold(0.0, f64::max);
    if let Some(hero) = line.iter_mut().find(|needs| is_hero(needs)) {
        hero.least.width += (HERO_LEAD * widest_other - hero.least.width).clamp(0.0, spare);
        hero.ample.width = hero.ample.width.max(hero.least.width);
    }
}

fn line_size(line: &[PanelNeeds], size_of: impl Fn(&PanelNeeds) -> Size) -> Size {
    let width = line.iter().map(|needs| size_of(needs).width).sum::<f64>() + gaps(line.len());
    size(width, line.iter().map(|needs| size_of(needs).height).fold(0.0, f64::max))
}

/// The room that the lines take, if each panel has the size that `size_of` gives.
fn extent(lines: &[Vec<PanelNeeds>], size_of: fn(&PanelNeeds) -> Size) -> Size {
    let sizes = || lines.iter().map(|line| line_size(line, size_of));
    let height = sizes().map(|line| line.height).sum::<f64>() + gaps(lines.len());
    size(sizes().map(|line| line.width).fold(0.0, f64::max), height)
}

/// Gives each panel its least size, and its share of what is left. If no line can grow, they are centred.
fn share_out<'scene>(lines: &[Vec<PanelNeeds<'scene>>], room: Size) -> Vec<PanelBox<'scene>> {
    let weight_of = |needs: &PanelNeeds| if needs.panel.prominence == Prominence::Hero { HERO_WEIGHT } else { 1.0 };
    let has_filling_row = lines.iter().any(|line| !line[0].is_in_fixed_row);
    let can_grow = |needs: &&PanelNeeds| {
        let is_wanted_larger = !has_filling_row || needs.panel.prominence == Prominence::Hero;
        !needs.is_in_fixed_row || (is_wanted_larger && needs.panel.figure.fills_any_height())
    };
    let weights: Vec<f64> =
        lines.iter().map(|line| line.iter().filter(can_grow).map(weight_of).fold(0.0, f64::max)).collect();
    let total_weight: f64 = weights.iter().sum();
    let spare_height = (room.height - extent(lines, |needs| needs.least).height).max(0.0);

    let mut boxes = Vec::new();
    let mut top = if total_weight > 0.0 { 0.0 } else { spare_height / 2.0 };
    for (line, weight) in lines.iter().zip(weights) {
        let least = line_size(line, |needs| needs.least);
        let height = least.height + spare_height * weight / total_weight.max(1.0);
        let claim = |needs: &PanelNeeds| needs.panel.share * weight_of(needs);
        let spare_per_claim = (room.width - least.width) / line.iter().map(claim).sum::<f64>();
        let mut left = 0.0;
        for needs in line {
            let width = needs.least.width + spare_per_claim * claim(needs);
            boxes.push(PanelBox { panel: needs.panel, at: point(left, top), size: size(width, height) });
            left += width + GAP;
        }
        top += height + GAP;
    }
    boxes
}
