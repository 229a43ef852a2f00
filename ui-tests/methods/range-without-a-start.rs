// Only a range with a start is an iterator.
fn main() {
    let rows = 4;
    (..rows).rev(); //~ ERROR `RangeTo<{integer}>` is not an iterator [E0599]
    (..=-1).step_by(2); //~ ERROR `std::ops::RangeToInclusive<{integer}>` is not an iterator [E0599]
}
