// Without its gate, `impl Trait` in an alias is still an opaque type, which no function defines.
type Digits = impl Iterator<Item = u8>;
//~^ ERROR `impl Trait` in type aliases is unstable
//~| ERROR unconstrained opaque type

fn digits() -> Digits {
    0..10 //~ ERROR mismatched types
}

fn main() {}
