// A struct pattern that could not be parsed may have bound any field, so their names are not reported as missing.
struct Window {
    width: u32,
    height: u32,
}

fn area(window: Window) -> u32 {
    let Window { width height } = window; //~ ERROR expected `,`
    width * height
}

fn main() {}
