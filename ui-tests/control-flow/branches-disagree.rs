// The branches of an `if` and the arms of a `match` must have one type.
fn main() {
    let count = 2;
    let label = if count == 1 { "one" } else { count };
    //~^ ERROR `if` and `else` have incompatible types [E0308]
    let name = match count {
        0 => "none",
        1 => "one",
        _ => count.to_string(), //~ ERROR `match` arms have incompatible types [E0308]
    };
}
