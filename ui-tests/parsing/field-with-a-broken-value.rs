// A field that is named counts as given, even if its value does not parse.
struct Window {
    width: u32,
    height: u32,
}

fn main() {
    let _ = Window { width: 80 +, height: 24 }; //~ ERROR expected expression, found `,`
}
