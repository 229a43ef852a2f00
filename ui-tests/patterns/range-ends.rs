// Only numbers and characters have range patterns.
fn main() {
    match "m" {
        "a"..="z" => {}
        //~^ ERROR only `char` and numeric types are allowed in range patterns [E0029]
        _ => {}
    }
}
