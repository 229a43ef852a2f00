// A known bug: inference picks the impl, though the bound is the one that fits.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

trait Record<T> {
    fn record(&self, _value: T) {}
}

struct Gauge;

impl Record<f32> for Gauge {}

fn sample(gauge: Gauge)
where
    Gauge: Record<String>,
{
    gauge.record(String::new()); //~ ERROR mismatched types [E0308]
}

fn main() {}
