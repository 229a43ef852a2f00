// `pub(in path)` names a module around the item.
mod network {
    pub mod tcp {
        pub(in crate::network) fn connect() {}
        pub(in crate::storage) fn listen() {} //~ ERROR cannot find `storage` in `crate` [E0433]
        pub(in network) fn close() {}
        //~^ ERROR relative paths are not supported in visibilities in 2018 edition or later
    }
}

mod storage {}

fn main() {
    network::tcp::connect(); //~ ERROR function `connect` is private [E0603]
}
