// Unstable syntax needs its gate, even where `cfg` removes it.
#[cfg(any())]
fn numbers() {
    yield 1; //~ ERROR yield syntax is experimental [E0658]
}

trait Printable = std::fmt::Display; //~ ERROR trait aliases are experimental [E0658]

fn main() {}
