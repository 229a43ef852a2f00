// Each side of an assertion must be `Debug`, and has its own error.
#[derive(PartialEq)]
struct Seat(u8);

fn main() {
    assert_eq!(Seat(1), Seat(2), "row {}", 3);
    //~^ ERROR `Seat` doesn't implement `Debug` [E0277]
    //~| ERROR `Seat` doesn't implement `Debug` [E0277]
    assert_ne!(1, 2);
}
