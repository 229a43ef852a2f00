// Two types of one name are told apart by where they are defined.
mod metric {
    pub struct Length;
}

mod imperial {
    pub struct Length;
}

fn main() {
    let _height: metric::Length = imperial::Length; //~ ERROR mismatched types [E0308]
}
