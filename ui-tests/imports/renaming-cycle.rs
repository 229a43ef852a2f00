// Two imports that rename each other never resolve.
mod colours {
    pub use self::grey as gray; //~ ERROR unresolved import `self::grey` [E0432]
    pub use self::gray as grey;
}

fn main() {}
