// Cloning or dropping a reference leaves the value alone.
//@ check-pass
struct Connection;

fn close(connection: &Connection) {
    let _copy = connection.clone();
    drop(connection);
}

fn main() {}
