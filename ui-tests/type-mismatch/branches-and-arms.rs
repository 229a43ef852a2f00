// The earlier branch or arm is shown as the source of the expected type.
fn main() {
    let hour = 9;
    let _greeting = if hour < 12 {
        "morning"
    } else {
        "afternoon";
    };
    let _bell = match hour {
        8 => "first",
        9 => "second",
        _ => 0,
    };
}
