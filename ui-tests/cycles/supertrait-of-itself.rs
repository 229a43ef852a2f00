// A trait cannot be among its own supertraits.
trait Employee: Manager {}
trait Manager: Employee {}

fn main() {}
