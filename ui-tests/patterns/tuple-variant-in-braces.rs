// The fields of a tuple variant have no names.
enum Reply {
    Moved(u16, String),
}

fn follow(reply: Reply) {
    let Reply::Moved { status, location } = reply;
    //~^ ERROR tuple variant `Reply::Moved` written as struct variant [E0769]
}

fn main() {}
