//! The steps of the lesson, and how they are numbered.

/// `index` is a symbol's position in the message.
#[derive(Clone, Copy)]
pub enum DynamicStep {
    Start,
    Send {
        index: usize,
    },
    /// One of the changes that the symbol makes to the tree. They are counted from 0.
    Change {
        index: usize,
        change: usize,
    },
    Summary,
}

/// A long message has hundreds of thousands of steps, so only each symbol's first is stored.
pub struct DynamicSteps {
    /// Whether each change to the tree has a step of its own.
    pub shows_changes: bool,
    /// The number of each symbol's first step, and then that of the summary.
    pub starts: Vec<usize>,
}

impl DynamicSteps {
    pub fn new(shows_changes: bool) -> Self {
        Self { shows_changes, starts: vec![1] }
    }

    /// Adds the steps of the next symbol, which makes so many changes to the tree.
    pub fn add_symbol(&mut self, changes: usize) {
        let steps = if self.shows_changes { 1 + changes } else { 1 };
        self.starts.push(self.summary() + steps);
    }

    /// The number of the last step.
    pub fn summary(&self) -> usize {
        self.starts[self.starts.len() - 1]
    }

    pub fn at(&self, number: usize) -> DynamicStep {
        if number == 0 {
            return DynamicStep::Start;
        }
        if number >= self.summary() {
            return DynamicStep::Summary;
        }
        let index = self.starts.partition_point(|&start| start <= number) - 1;
        match number - self.starts[index] {
            0 => DynamicStep::Send { index },
            later => DynamicStep::Change { index, change: later - 1 },
        }
    }
}
