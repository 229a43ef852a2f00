// An associated `static` is reported, and then counts as a constant.
trait Limits {
    static MAX: u32; //~ ERROR associated `static` items are not allowed
}

impl Limits for u8 {} //~ ERROR not all trait items implemented, missing: `MAX` [E0046]

fn main() {}
