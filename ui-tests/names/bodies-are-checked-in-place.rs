// A function that a macro wrote is checked where it stands, not after the others.
macro_rules! getter {
    ($name:ident) => {
        fn $name() -> u8 {
            "none" //~ ERROR mismatched types [E0308]
        }
    };
}

getter!(volume);

fn main() {
    let _muted: bool = volume(); //~ ERROR mismatched types [E0308]
}
