// When the name came into a macro as an argument, the variable that carried it is shown.
macro_rules! call {
    ($value:expr, $method:ident) => {
        $value.$method()
    };
}

fn main() {
    call!("text", shout);
    //~^ ERROR no method named `shout` found for reference `&'static str` in the current scope [E0599]
}
