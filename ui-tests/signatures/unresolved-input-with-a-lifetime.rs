// An input that does not resolve may be what ties the returned lifetime down.
fn first_word<'a>(line: Line<'a>) -> &'a str { //~ ERROR cannot find type `Line`
    ""
}

fn main() {}
