// Ranges in a `match` that share an end, or leave out one value, look like an off-by-one.
//@ check-pass
fn band(level: u8) -> &'static str {
    match level {
        0..=10 => "low",
        10..=20 => "fair",
        //~^ WARN multiple patterns overlap on their endpoints [overlapping_range_endpoints]
        21..50 => "good", //~ WARN multiple ranges are one apart [non_contiguous_range_endpoints]
        51..255 => "high",
        //~^ WARN exclusive range missing `u8::MAX` [non_contiguous_range_endpoints]
        _ => "off the scale",
    }
}

fn main() {}
