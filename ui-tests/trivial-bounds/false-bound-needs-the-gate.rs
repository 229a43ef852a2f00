// A bound without parameters is checked where it is written, and the error names the gate.
fn duplicate(name: String) -> (String, String)
where
    String: Copy,
{
    (name, name)
}

fn main() {}
