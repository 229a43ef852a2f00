// A line too long for the terminal is cut around what it marks, and so is a long mark.
fn main() {
    let stations = ["Aberdeen", "Birmingham", "Cambridge", "Doncaster", "Edinburgh", "Folkestone", "Gloucester", "Harrogate", 9, "Inverness", "Kilmarnock", "Lancaster", "Manchester"];
    //~^ ERROR mismatched types [E0308]
                                                            let platform: u8 = "four";
                                                            //~^ ERROR mismatched types [E0308]
    let fares: u8 = [10, 20, 30, 40, 50, 60, 70, 80, 90, 10, 20, 30, 40, 50, 60, 70, 80, 90, 10, 20, 30, 40, 50, 60, 70, 80, 90, 10, 20, 30, 40, 50, 60, 70, 80, 90, 10, 20, 30, 40, 50, 60, 70, 80, 90, 10, 20, 30, 40, 50, 60, 70, 80, 90, 10, 20, 30, 40, 50, 60, 70, 80, 90, 10, 20, 30, 40, 50, 60, 70, 80, 90];
    //~^ ERROR mismatched types [E0308]
}
