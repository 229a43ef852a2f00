// `?` converts its error, so it says nothing of the closure's error type.
fn main() {
    let port = |text: &str| {
        let number: u16 = text.parse()?;
        Ok(number) //~ ERROR type annotations needed [E0282]
    };
}
