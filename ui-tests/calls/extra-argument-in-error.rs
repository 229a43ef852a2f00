// Of two arguments that would fit one parameter, the one that did not resolve is taken for the extra one.
fn pause(seconds: u8) {}

fn main() {
    pause(timer, 5);
    //~^ ERROR cannot find value `timer` in this scope [E0425]
    //~| ERROR this function takes 1 argument but 2 arguments were supplied [E0061]
}
