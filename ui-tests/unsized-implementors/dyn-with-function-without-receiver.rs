// E0038: without `self` there is no vtable to look in.
trait Driver {
    fn connect(url: &str) -> bool;
}

struct Pool {
    driver: Box<dyn Driver>, //~ ERROR the trait `Driver` is not dyn compatible [E0038]
}

fn main() {}
