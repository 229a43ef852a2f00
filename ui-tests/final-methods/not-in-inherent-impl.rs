// Nothing can override an inherent method, so it may not be `final`.
#![feature(final_associated_functions)]

struct Stack(Vec<u8>);

impl Stack {
    final const LIMIT: usize = 64;

    final fn depth(&self) -> usize {
        self.0.len()
    }
}

fn main() {}
