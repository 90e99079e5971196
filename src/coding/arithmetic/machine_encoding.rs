//! Encodes a message with the arithmetic state machine.

use super::machine::Machine;

impl Machine {
    /// Returns the message's bits, with those that end it. After each symbol, `observe` is given the machine's state and
    /// the number of bits that are out.
    pub fn encode(&self, message: &[usize], mut observe: impl FnMut(usize, usize)) -> Vec<u8> {
        let mut state = 0;
        let mut bits = Vec::new();
        for &symbol in message {
            for (from, side) in self.moves(state, symbol) {
                let branch = &self.states[from].branches[side];
                bits.extend(&branch.bits);
                state = branch.next;
            }
            observe(state, bits.len());
        }
        bits.extend(self.flush(state));
        bits
    }
}
