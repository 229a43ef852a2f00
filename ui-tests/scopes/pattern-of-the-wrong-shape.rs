// A pattern has the shape of the variant that it names.
enum Command {
    Quit,
    Write(String),
}

fn parse(_line: &str) -> Command {
    Command::Quit
}

fn main() {
    match parse("") {
        Command::Quit() => {}
        //~^ ERROR expected tuple struct or tuple variant, found unit variant `Command::Quit` [E0532]
        Command::Write => {}
        //~^ ERROR expected unit struct, unit variant or constant, found tuple variant `Command::Write` [E0532]
        parse(_) => {} //~ ERROR expected a pattern, found a function call [E0532]
    }
}
