// A keyword that stands for a whole pattern is read as `_`.
fn main() {
    let loop = 3; //~ ERROR expected identifier, found keyword `loop`
    for _ in in 0..3 {} //~ ERROR expected iterable, found keyword `in`
}
