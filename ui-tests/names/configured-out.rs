// A missing name that `cfg` removed is pointed out, with the condition that removed it.
#![allow(unexpected_cfgs)]
mod audio {
    #[cfg(feature = "opus")]
    pub fn encode() {}

    #[cfg(all(unix, windows))]
    pub mod devices {
        pub fn list() {}
    }
}

use audio::encode; //~ ERROR unresolved import `audio::encode` [E0432]

fn main() {
    audio::devices::list(); //~ ERROR cannot find `devices` in `audio` [E0433]
}
