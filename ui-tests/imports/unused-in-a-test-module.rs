// An unused import in a module named like tests may mean that `#[cfg(test)]` is missing.
//@ check-pass
mod tests {
    use std::collections::HashMap;
}

fn main() {}
