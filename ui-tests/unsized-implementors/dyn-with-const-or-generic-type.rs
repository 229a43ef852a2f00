// E0038: a vtable holds neither constants nor families of types.
trait Protocol {
    const PORT: u16;
}

trait Lender {
    type Loan<'a>;
}

fn listen(protocol: &dyn Protocol) {} //~ ERROR the trait `Protocol` is not dyn compatible [E0038]

fn borrow(lender: &dyn Lender) {} //~ ERROR the trait `Lender` is not dyn compatible [E0038]

fn main() {}
