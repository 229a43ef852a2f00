// A length may be worked out in floating point, and the cast back truncates.
const SAMPLE_RATE: u32 = 44_100;
const WINDOW_SECONDS: f32 = 0.000_25;

static WINDOW: [i16; (SAMPLE_RATE as f32 * WINDOW_SECONDS - -0.5) as usize] = [0; 12];
//~^ ERROR mismatched types

fn main() {}
