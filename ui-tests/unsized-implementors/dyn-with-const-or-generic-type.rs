// E0038: a vtable holds neither constants nor families of types.
trait Protocol {
    const PORT: u16;
}

trait Lender {
    type Loan<'a>;
}

fn listen(protocol: &dyn Protocol) {}

fn borrow(lender: &dyn Lender) {}

fn main() {}
