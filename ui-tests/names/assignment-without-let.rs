// Assigning to a name that does not exist probably meant to declare it.
fn main() {
    retries = 3; //~ ERROR cannot find value `retries` in this scope [E0425]
    if Some(port) = "80".parse::<u16>().ok() {}
    //~^ ERROR cannot find value `port` in this scope [E0425]
    //~| ERROR mismatched types [E0308]
}
