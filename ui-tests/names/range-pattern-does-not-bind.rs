// The ends of a range pattern are constants, so they cannot take a `Range` apart.
use std::ops::Range;

fn width(columns: Range<usize>) {
    let left..right = columns;
    //~^ ERROR cannot find value `left` in this scope [E0425]
    //~| ERROR cannot find value `right` in this scope [E0425]
}

fn main() {}
