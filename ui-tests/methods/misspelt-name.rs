// A method with a similar name is suggested, unless it takes other arguments.
struct Invoice {
    cents: u32,
}

impl Invoice {
    fn total(&self) -> u32 {
        self.cents
    }

    fn discount(&mut self, percent: u32) {
        self.cents -= self.cents * percent / 100;
    }
}

fn main() {
    let mut invoice = Invoice { cents: 100 };
    invoice.totl();
    //~^ ERROR no method named `totl` found for struct `Invoice` in the current scope [E0599]
    invoice.discont();
    //~^ ERROR no method named `discont` found for struct `Invoice` in the current scope [E0599]
    "text".to_uppercas();
    //~^ ERROR no method named `to_uppercas` found for reference `&'static str` in the current scope [E0599]
    vec![1].iter().fold_(0, |a, b| a + b);
    //~^ ERROR no method named `fold_` found for struct `std::slice::Iter<'a, T>` in the current scope [E0599]
    invoice.shred();
    //~^ ERROR no method named `shred` found for struct `Invoice` in the current scope [E0599]
}
