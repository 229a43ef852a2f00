// Assigning to a field counts as using it, but assigning a place to itself does nothing.
//@ check-pass
#![warn(dead_code)]

struct Cursor {
    row: u32,
    column: u32,
    visible: bool, //~ WARN field `visible` is never read [dead_code]
}

fn main() {
    let mut cursor = Cursor { row: 0, column: 0, visible: true };
    cursor.row = 3;
    cursor.column = cursor.column;
    //~^ WARN useless assignment of field of type `u32` to itself [dead_code]
}
