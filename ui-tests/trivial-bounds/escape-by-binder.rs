// Nor does one under `for<'a>`, even if it never uses the lifetime.
//@ check-pass
fn duplicate(name: String) -> (String, String)
where
    for<'a> String: Copy,
{
    (name, name)
}

fn main() {}
