// An operator with impls for many right-hand types does not fix the type of a conversion.
fn total(sum: u64, count: u32) -> u64 {
    sum + count.into() //~ ERROR type annotations needed [E0284]
}

fn main() {}
