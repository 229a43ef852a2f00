// A shadowed variable of the same name had the method.
struct Response;

impl Response {
    fn status(&self) -> u16 {
        200
    }
}

fn main() {
    let reply = Response;
    let reply = format!("{}", reply.status());
    println!("{}", reply.status());
    //~^ ERROR no method named `status` found for struct `String` in the current scope [E0599]
}
