//! The steps of the channel view, in order.

/// This many arrivals have a step each.
pub const ONE_AT_A_TIME: usize = 30;

#[derive(Clone, Copy)]
pub enum ChannelStep {
    Start,
    /// One symbol arrives. Arrivals are counted from 0.
    Arrival {
        index: usize,
    },
    /// The simulation runs on until so many symbols have arrived.
    LongRun {
        count: usize,
    },
    /// All the symbols have arrived, and the results are compared with the formula.
    Summary {
        count: usize,
    },
}

impl ChannelStep {
    /// Every step for so many arrivals. A step's number is its index.
    pub fn list(total: usize) -> Vec<Self> {
        let mut steps = vec![Self::Start];
        steps.extend((0..total.min(ONE_AT_A_TIME)).map(|index| Self::Arrival { index }));
        // The long run stops at 40, 50, …, 100, 200, …, 1000, 2000, and so on.
        let next_stop = |count: usize| count + 10_usize.pow(count.ilog10());
        let mut count = next_stop(ONE_AT_A_TIME);
        while count < total {
            steps.push(Self::LongRun { count });
            count = next_stop(count);
        }
        steps.push(Self::Summary { count: total });
        steps
    }

    /// How many symbols have arrived.
    pub fn arrived(self) -> usize {
        match self {
            Self::Start => 0,
            Self::Arrival { index } => index + 1,
            Self::LongRun { count } | Self::Summary { count } => count,
        }
    }
}
