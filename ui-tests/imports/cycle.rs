// Imports that only name each other resolve to nothing.
mod client {
    pub use crate::server::Message;
}

mod server {
    pub use crate::client::Message; //~ ERROR unresolved import `crate::client::Message` [E0432]
}

fn main() {}
