// A where-clause that names no parameter yields to the impls.
//@ check-pass

fn widen(count: u16) -> u64
where
    u64: From<u8>,
{
    u64::from(count)
}

fn main() {}
