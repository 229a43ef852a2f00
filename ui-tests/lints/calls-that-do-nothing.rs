// Cloning or dropping a reference leaves the value alone.
//@ check-pass
struct Connection;

fn close(connection: &Connection) {
    let _copy = connection.clone();
    //~^ WARN call to `.clone()` on a reference in this situation does nothing [noop_method_call]
    drop(connection);
    //~^ WARN calls to `std::mem::drop` with a reference instead of an owned value does nothing [dropping_references]
}

fn main() {}
