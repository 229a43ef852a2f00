// An alias is no new type, so it gives no right to an inherent impl.
type Bytes = Vec<u8>;

impl Bytes {
//~^ ERROR cannot define inherent `impl` for a type outside of the crate where the type is defined [E0116]
    fn checksum(&self) -> u8 {
        0
    }
}

fn main() {}
