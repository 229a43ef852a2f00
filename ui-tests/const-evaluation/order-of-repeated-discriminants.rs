// Each value that is given twice has one error, in the order in which rustc comes upon them.
enum Signal {
//~^ ERROR discriminant value `0` assigned more than once [E0081]
//~| ERROR discriminant value `-2` assigned more than once [E0081]
//~| ERROR discriminant value `-1` assigned more than once [E0081]
    Idle,
    Off = 0,
    Fault = -1,
    Standby,
    Lost = -2,
    Broken,
    Missing = -2,
}

fn main() {}
