// Generic arguments in an expression need `::` before them.
use std::collections::HashMap;

fn main() {
    let _ = Vec<u8>::new(); //~ ERROR comparison operators cannot be chained
    let _ = HashMap<String, u8>::new();
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `else`, `{`, or an operator, found `,`
    let _ = (0..3).collect<Vec<u8>>(); //~ ERROR comparison operators cannot be chained
}
