// Naming the trait's argument gets round that bug.
//@ check-pass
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
    <Gauge as Record<String>>::record(&gauge, String::new());
}

fn main() {}
