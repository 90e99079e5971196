//! Coding a file with a predictor, such as CTW, and the arithmetic coder.
//!
//! The bytes are one stream of bits, with the most significant first. The decoder has its own copy of the model and
//! teaches it the same bits, so it always has the probabilities that the encoder had.

use super::coder::{ByteDecoder, ByteEncoder};
use super::error::FileError;
use crate::coding::arithmetic::bits::{BitString, bits_of};
use crate::coding::arithmetic::{ArithmeticDecoder, ArithmeticEncoder};
use crate::coding::ctw::{Predictor, probability_of};

pub struct PredictiveEncoder<Model> {
    pub model: Model,
    encoder: ArithmeticEncoder,
}

impl<Model: Predictor> PredictiveEncoder<Model> {
    pub fn new(model: Model) -> Self {
        Self { model, encoder: ArithmeticEncoder::new() }
    }
}

impl<Model: Predictor> ByteEncoder for PredictiveEncoder<Model> {
    fn encode(&mut self, chunk: &[u8], costs: &mut [f64]) -> Result<(), FileError> {
        for (&byte, cost) in chunk.iter().zip(costs) {
            make_room(&mut self.model)?;
            let mut probability = 1.0;
            for bit in bits_of(&[byte]) {
                let probability_of_one = self.model.predict();
                self.model.update(bit);
                self.encoder.encode(bit, probability_of_one);
                probability *= probability_of(bit, probability_of_one);
            }
            *cost = -probability.log2();
        }
        Ok(())
    }

    fn finish(&mut self) -> BitString {
        std::mem::replace(&mut self.encoder, ArithmeticEncoder::new()).finish()
    }
}

pub struct PredictiveDecoder<'payload, Model> {
    model: Model,
    decoder: ArithmeticDecoder<'payload>,
}

impl<'payload, Model: Predictor> PredictiveDecoder<'payload, Model> {
    pub fn new(model: Model, payload: &'payload [u8]) -> Self {
        Self { model, decoder: ArithmeticDecoder::new(payload) }
    }
}

impl<Model: Predictor> ByteDecoder for PredictiveDecoder<'_, Model> {
    fn decode(&mut self, chunk: &mut [u8]) -> Result<(), FileError> {
        for byte in chunk {
            make_room(&mut self.model)?;
            let mut bits = 0;
            for _ in 0..8 {
                let bit = self.decoder.decode(self.model.predict());
                self.model.update(bit);
                bits = bits << 1 | bit;
            }
            *byte = bits;
        }
        if self.decoder.has_overrun() { Err(FileError::Damaged) } else { Ok(()) }
    }
}

fn make_room(model: &mut impl Predictor) -> Result<(), FileError> {
    if model.make_room() { Ok(()) } else { Err(FileError::TreeTooLarge) }
}
