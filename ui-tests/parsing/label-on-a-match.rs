// A label that a `break` uses makes a block of the expression after it.
fn main() {
    let _: u8 = 'pick: match 1 { //~ ERROR expected `while`, `for`, `loop` or `{` after a label
        0 => break 'pick 0,
        other => other,
    };
}
