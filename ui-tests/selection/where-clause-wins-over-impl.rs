// A where-clause on a parameter is preferred to an impl, even when the impl is what was meant.

fn total<T>(reading: T) -> u64
where
    u64: From<T>,
{
    u64::from(reading) + u64::from(1u8)
    //~^ ERROR mismatched types
}

fn main() {}
