// A bound without parameters is checked where it is written, and the error names the gate.
fn duplicate(name: String) -> (String, String)
where
    String: Copy, //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
{
    (name, name)
}

fn main() {}
