//! A predictor joined to the arithmetic coder, over the bits of a file.

use super::{Predictor, probability_of};
use crate::coding::arithmetic::bits::{BitString, bits_of};
use crate::coding::arithmetic::{ArithmeticDecoder, ArithmeticEncoder};
use crate::coding::container::{ByteDecoder, ByteEncoder, FileError};

pub struct Encoding<Model> {
    pub model: Model,
    encoder: ArithmeticEncoder,
}

impl<Model: Predictor> Encoding<Model> {
    pub fn new(model: Model) -> Self {
        Self { model, encoder: ArithmeticEncoder::new() }
    }
}

impl<Model: Predictor> ByteEncoder for Encoding<Model> {
    fn encode(&mut self, stretch: &[u8], costs: &mut [f64]) -> Result<(), FileError> {
        for (&byte, cost) in stretch.iter().zip(costs) {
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

pub struct Decoding<'payload, Model> {
    model: Model,
    decoder: ArithmeticDecoder<'payload>,
}

impl<'payload, Model: Predictor> Decoding<'payload, Model> {
    pub fn new(model: Model, payload: &'payload [u8]) -> Self {
        Self { model, decoder: ArithmeticDecoder::new(payload) }
    }
}

impl<Model: Predictor> ByteDecoder for Decoding<'_, Model> {
    fn decode(&mut self, stretch: &mut [u8]) -> Result<(), FileError> {
        for byte in stretch {
            make_room(&mut self.model)?;
            *byte = (0..8).fold(0, |byte, _| {
                let bit = self.decoder.decode(self.model.predict());
                self.model.update(bit);
                byte << 1 | bit
            });
        }
        if self.decoder.has_overrun() { Err(FileError::Damaged) } else { Ok(()) }
    }
}

fn make_room(model: &mut impl Predictor) -> Result<(), FileError> {
    if model.make_room() { Ok(()) } else { Err(FileError::TreeTooLarge) }
}
