// Nothing can override an inherent method, so it may not be `final`.
#![feature(final_associated_functions)]

struct Stack(Vec<u8>);

impl Stack {
    final const LIMIT: usize = 64;
    //~^ ERROR `final` is only allowed on associated functions in traits

    final fn depth(&self) -> usize {
    //~^ ERROR `final` is only allowed on associated functions in traits
        self.0.len()
    }
}

fn main() {}
