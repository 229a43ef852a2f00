// A variant with a similar name is suggested, in its own shape.
enum Command {
    Quit,
    Move { x: i32 },
    Write(String),
}

fn main() {
    let _ = Command::Quite;
    //~^ ERROR no variant or associated item named `Quite` found for enum `Command` in the current scope [E0599]
    let _ = Command::Writ(String::new());
    //~^ ERROR no variant or associated item named `Writ` found for enum `Command` in the current scope [E0599]
    let _ = Command::Mov;
    //~^ ERROR no variant or associated item named `Mov` found for enum `Command` in the current scope [E0599]
    let _ = Command::Jump;
    //~^ ERROR no variant or associated item named `Jump` found for enum `Command` in the current scope [E0599]
    match Command::Quit {
        Command::Quitt => {}
        //~^ ERROR no variant or associated item named `Quitt` found for enum `Command` in the current scope [E0599]
        Command::Wrote(_) => {}
        //~^ ERROR no variant or associated item named `Wrote` found for enum `Command` in the current scope [E0599]
        _ => {}
    }
}
