// Elision does not choose among lifetimes that are all named.
fn either<'a, 'b>(left: &'a str, _right: &'b str) -> &str {
//~^ ERROR missing lifetime specifier [E0106]
    left
}

fn main() {}
