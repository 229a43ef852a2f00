// A `path` fragment used as a value has the place of its variable in the macro.
const GREETING: &str = "hello";

macro_rules! retries {
    ($setting:path) => {
        let _count: u8 = $setting; //~ ERROR mismatched types [E0308]
    };
}

fn main() {
    retries!(GREETING);
}
