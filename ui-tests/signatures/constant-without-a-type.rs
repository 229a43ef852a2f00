// The type that a constant lacks is suggested from its value.
const RETRIES = 3u8; //~ ERROR missing type for `const` item

fn main() {}
