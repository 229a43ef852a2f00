// The earlier branch or arm is shown as the source of the expected type.
fn main() {
    let hour = 9;
    let _greeting = if hour < 12 {
        "morning"
    } else {
        "afternoon"; //~ ERROR `if` and `else` have incompatible types [E0308]
    };
    let _bell = match hour {
        8 => "first",
        9 => "second",
        _ => 0, //~ ERROR `match` arms have incompatible types [E0308]
    };
}
