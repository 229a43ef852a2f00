// An arm that a macro of the library writes over several lines shortens the label on the `match`.
fn main() {
    let _ = match std::env::args().count() {
        1 => 0u8,
        _ => {
            println!("too many arguments"); //~ ERROR `match` arms have incompatible types [E0308]
        }
    };
}
