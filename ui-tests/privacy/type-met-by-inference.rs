// A value of a private type may not be used outside its module, even unnamed.
#![allow(private_interfaces)]

mod pool {
    struct Connection;

    pub type Handle = Connection;

    pub fn open() -> Connection {
        Connection
    }
}

fn close(_handle: pool::Handle) {}
//~^ ERROR type `Connection` is private
//~| ERROR type `Connection` is private

fn main() {
    let _connection = pool::open(); //~ ERROR type `Connection` is private
}
