// Removing a semicolon is advised only where the lifetimes are the same too.
struct Unit {
    symbol: &'static str,
}

impl Unit {
    fn symbol(&self) -> &str {
        //~^ ERROR mismatched types
        self.symbol;
    }
}

fn main() {}
