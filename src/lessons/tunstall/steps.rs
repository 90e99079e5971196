//! The lesson's steps, and the number of each.
//!
//! A long message has a great many steps, so they are not kept in a list. [`TunstallSteps`] holds only the number at
//! which each chapter starts, and works out a step from its number.

/// The two codes that the lesson compares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ParseCodeKind {
    Tunstall,
    Aivf,
}

/// What one step shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TunstallStep {
    /// Tunstall's tree is being grown.
    Grow(GrowthStep),
    /// One of the two codes reads the symbol at this position of the message.
    Parse { kind: ParseCodeKind, position: usize },
    /// The AIVF tree T₀ or T₁ is introduced.
    IntroduceAivf { tree: usize },
    /// The rates of the two codes are compared.
    CompareRates,
}

impl TunstallStep {
    /// The code whose figures this step shows.
    pub fn code_kind(self) -> ParseCodeKind {
        match self {
            Self::Grow(_) => ParseCodeKind::Tunstall,
            Self::Parse { kind, .. } => kind,
            Self::IntroduceAivf { .. } | Self::CompareRates => ParseCodeKind::Aivf,
        }
    }
}

/// A step in the growth of Tunstall's tree. An `expansion` is an index into the algorithm's list of expansions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GrowthStep {
    /// The root has a leaf for each symbol. This is expansion 0.
    Start,
    /// The likeliest leaf is picked.
    PickLeaf { expansion: usize },
    /// The leaf that was picked gets a child for each symbol.
    ExpandLeaf { expansion: usize },
    /// The leaves of the finished tree get their codewords.
    AssignCodewords,
}

/// The number of the first step of each part of the lesson.
pub struct TunstallSteps {
    pub tunstall_parsing: usize,
    pub aivf_introduction: usize,
    pub aivf_parsing: usize,
    pub rates: usize,
}

impl TunstallSteps {
    /// `expansions` counts the expansion of the root too.
    ///
    /// Links name a step by its number, so this numbering must not change.
    pub fn new(expansions: usize, aivf_trees: usize, message_length: usize) -> Self {
        // The start, two steps for each expansion after the root's, and the step that assigns the codewords.
        let tunstall_parsing = 1 + 2 * (expansions - 1) + 1;
        let aivf_introduction = tunstall_parsing + message_length;
        // Only T₀ and T₁ are introduced, however many trees there are.
        let aivf_parsing = aivf_introduction + aivf_trees.min(2);
        let rates = aivf_parsing + message_length;
        Self { tunstall_parsing, aivf_introduction, aivf_parsing, rates }
    }

    pub fn count(&self) -> usize {
        self.rates + 1
    }

    /// The step with this number. Any number past the end gives the last step.
    pub fn get(&self, number: usize) -> TunstallStep {
        if number < self.tunstall_parsing {
            TunstallStep::Grow(self.growth_step(number))
        } else if number < self.aivf_introduction {
            TunstallStep::Parse { kind: ParseCodeKind::Tunstall, position: number - self.tunstall_parsing }
        } else if number < self.aivf_parsing {
            TunstallStep::IntroduceAivf { tree: number - self.aivf_introduction }
        } else if number < self.rates {
            TunstallStep::Parse { kind: ParseCodeKind::Aivf, position: number - self.aivf_parsing }
        } else {
            TunstallStep::CompareRates
        }
    }

    fn growth_step(&self, number: usize) -> GrowthStep {
        // Steps 1 and 2 belong to expansion 1, steps 3 and 4 to expansion 2, and so on.
        let expansion = number.div_ceil(2);
        if number == 0 {
            GrowthStep::Start
        } else if number + 1 == self.tunstall_parsing {
            GrowthStep::AssignCodewords
        } else if number % 2 == 1 {
            GrowthStep::PickLeaf { expansion }
        } else {
            GrowthStep::ExpandLeaf { expansion }
        }
    }
}
