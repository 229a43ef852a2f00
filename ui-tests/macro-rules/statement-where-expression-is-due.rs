// Output that is empty, or stops short, is no expression.
macro_rules! nothing {
    () => {};
}

macro_rules! plus {
    ($left:expr) => { $left + };
    //~^ ERROR macro expansion ends with an incomplete expression: expected expression
}

fn main() {
    let _ = nothing!();
    //~^ ERROR macro expansion ends with an incomplete expression: expected expression
    let _ = plus!(1);
}
