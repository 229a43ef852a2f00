// A semicolon turns a value that has the trait into `()`.
use std::fmt::Display;

fn label() -> impl Display { //~ ERROR `()` doesn't implement `std::fmt::Display` [E0277]
    "total";
}

fn show(_text: impl Display) {}

fn main() {
    let price = {
        4 * 25;
    };
    show(price); //~ ERROR `()` doesn't implement `std::fmt::Display` [E0277]
    let nothing = {};
    show(nothing); //~ ERROR `()` doesn't implement `std::fmt::Display` [E0277]
    show({ //~ ERROR `Vec<{integer}>` doesn't implement `std::fmt::Display` [E0277]
        let _ = 1;
        vec![1]
    });
}
