// E0752.
async fn main() {} //~ ERROR `main` function is not allowed to be `async` [E0752]
