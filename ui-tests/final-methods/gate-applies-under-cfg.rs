// The gate is checked as the syntax is read, so even code that is configured out needs it.
#[cfg(any())]
trait Invoice {
    final fn currency(&self) -> &str { //~ ERROR `final` on trait functions is experimental [E0658]
        "EUR"
    }
}

fn main() {}
