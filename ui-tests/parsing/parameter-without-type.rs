// A parameter needs both a pattern and a type, the pattern first.
fn area(width, height: u32) {} //~ ERROR expected one of `:`, `@`, or `|`, found `,`

fn greet(String name) {} //~ ERROR expected one of `:`, `@`, or `|`, found `name`

fn main() {}
