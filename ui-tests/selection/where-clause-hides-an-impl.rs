// A where-clause that could match is preferred to every impl, even where an impl was meant.
fn widen<T>(_reading: T) -> u64
where
    u64: From<T>,
{
    u64::from(7u8) //~ ERROR mismatched types [E0308]
}

fn main() {
    widen(1u32);
}
