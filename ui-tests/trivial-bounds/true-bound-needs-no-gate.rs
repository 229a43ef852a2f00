// A bound that holds has always been allowed, and draws no lint without the gate.
//@ check-pass
fn greeting() -> String
where
    String: Clone + Default,
    u8: Into<u32>,
{
    String::default()
}

fn main() {}
