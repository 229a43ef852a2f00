// A method that returns nothing is explained when its receiver has the type wanted, whether or not it mutates.
struct Report;

impl Report {
    fn print(&self) {}
}

fn finish(report: Report) -> Report {
    report.print() //~ ERROR mismatched types [E0308]
}

fn greeter() -> impl Fn(u8) {
    |_| {}
}

fn forward() {
    greeter() //~ ERROR mismatched types [E0308]
}

fn main() {}
