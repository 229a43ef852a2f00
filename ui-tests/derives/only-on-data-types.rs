// Only a struct, an enum or a union can derive.
#[derive(Debug)] //~ ERROR `derive` may only be applied to `struct`s, `enum`s and `union`s [E0774]
trait Shape {}

#[derive(Clone)] //~ ERROR `derive` may only be applied to `struct`s, `enum`s and `union`s [E0774]
type Metres = f64;

#[derive(Debug)] //~ ERROR this trait cannot be derived for unions
union Bits {
    whole: u32,
}

fn main() {}
