// E0046 lists what is still required.
trait Key {
    const PREFIX: char;

    fn bytes(&self) -> &[u8];

    fn random() -> Self
    where
        Self: Sized;
}

impl Key for str {} //~ ERROR not all trait items implemented, missing: `PREFIX`, `bytes` [E0046]

fn main() {}
