// In an `async` body it is the future that must return something `?` can leave with.
async fn retries(setting: Option<u8>) -> u8 {
    setting?
    //~^ ERROR the `?` operator can only be used in an async function that returns `Result` or `Option` (or another type that implements `FromResidual`) [E0277]
}

fn main() {
    let _task = async {
        "7".parse::<u8>()?;
        //~^ ERROR the `?` operator can only be used in an async block that returns `Result` or `Option` (or another type that implements `FromResidual`) [E0277]
        7
    };
}
