// `.await` is added before a `?`, and removed from what is no future.
async fn fetch() -> Result<u8, String> {
    Ok(1)
}

fn cached() -> u8 {
    1
}

async fn refresh() -> Result<u8, String> {
    cached().await; //~ ERROR `u8` is not a future [E0277]
    Ok(fetch()?)
    //~^ ERROR the `?` operator can only be applied to values that implement `Try` [E0277]
}

fn blocking() -> Result<u8, String> {
    Ok(fetch()?)
    //~^ ERROR the `?` operator can only be applied to values that implement `Try` [E0277]
}

fn main() {}
