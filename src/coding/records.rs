//! Serialises a long list of records as its bytes in memory, for use in `#[serde(with = "…")]`.
//!
//! Reading such a list record by record would hold up the page. The writer and the reader must be built for the same
//! machine, as the page and its worker are.

use bytemuck::Pod;
use serde::{Deserialize, Deserializer, Serializer};

pub fn serialize<Record: Pod, Output: Serializer>(
    records: &[Record],
    writer: Output,
) -> Result<Output::Ok, Output::Error> {
    writer.serialize_bytes(bytemuck::cast_slice(records))
}

pub fn deserialize<'bytes, Record: Pod, Input: Deserializer<'bytes>>(
    reader: Input,
) -> Result<Vec<Record>, Input::Error> {
    <&[u8]>::deserialize(reader).map(bytemuck::pod_collect_to_vec)
}
