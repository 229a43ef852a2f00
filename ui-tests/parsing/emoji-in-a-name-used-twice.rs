// A name with emoji is reported once, with every place where it stands.
fn main() {
    let 🍕 = 8; //~ ERROR identifiers cannot contain emoji: `🍕`
    let _ = 🍕 ⩵ 8; //~ ERROR unknown start of token: \u{2a75}
}
