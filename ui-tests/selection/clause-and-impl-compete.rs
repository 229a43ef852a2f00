// Of the where-clauses that could decide an unknown argument, the last is named beside the impls.
fn log<T: Into<u32> + Into<u64>>(reading: T) {
    let _ = reading.into(); //~ ERROR type annotations needed [E0283]
}

fn main() {}
