//! Takes out of a frame what would give a quiz's answer away. A lesson uses these in its `asking_frame`.

use std::rc::Rc;

use super::frame::Frame;
use crate::scene::Figure;
use crate::scene::tree::Tree;

impl Frame {
    /// Leaves out the panels with these ids. The viewer cannot ask for them either.
    pub fn without_panels(mut self, ids: &[&str]) -> Self {
        for row in &mut self.scene.rows {
            row.panels.retain(|panel| !ids.contains(&panel.id));
        }
        self.scene.rows.retain(|row| !row.panels.is_empty());
        self
    }

    /// Leaves no room on any tape for the digits to come.
    pub fn without_room_on_tapes(mut self) -> Self {
        for panel in self.scene.rows.iter_mut().flat_map(|row| &mut row.panels) {
            if let Figure::Tape(tape) = &mut panel.figure {
                tape.close_up();
            }
        }
        self
    }

    /// Changes every tree. `change` also gets the title of the tree's panel.
    pub fn with_trees_changed(mut self, change: &dyn Fn(&mut Tree, &mut String)) -> Self {
        for panel in self.scene.rows.iter_mut().flat_map(|row| &mut row.panels) {
            if let Figure::Tree(tree) = &mut panel.figure {
                change(Rc::make_mut(tree), &mut panel.title);
            }
        }
        self
    }
}
