// `From` does not look through `Deref`, so a cast of the reference is suggested.
struct Title;

impl From<&str> for Title {
    fn from(_: &str) -> Title {
        Title
    }
}

fn heading(text: &String) -> Title {
    text.into() //~ ERROR the trait bound `Title: From<&String>` is not satisfied [E0277]
}

fn main() {}
