// Even the same impl twice is allowed.
//@ check-pass
#![feature(marker_trait_attr)]

#[marker]
trait Metric {}

impl Metric for f64 {}
impl Metric for f64 {}

fn record(_: impl Metric) {}

fn main() {
    record(0.5f64);
}
