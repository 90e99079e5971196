//! A quick clamp for the inner loops.

/// Unlike `f32::clamp`, `min` and `max`, this spends no instructions on handling NaN.
#[inline]
pub fn within(value: f32, least: f32, most: f32) -> f32 {
    let raised = if value < least { least } else { value };
    if most < raised { most } else { raised }
}
