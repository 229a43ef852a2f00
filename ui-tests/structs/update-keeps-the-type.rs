// The base of a struct literal must have the literal's own type, arguments included.
struct Request<Body> {
    path: String,
    body: Body,
}

fn encode(request: Request<String>) -> Request<Vec<u8>> {
    Request { body: Vec::<u8>::new(), ..request }
    //~^ ERROR type changing struct updating is experimental [E0658]
    //~| ERROR mismatched types [E0308]
}

fn main() {}
