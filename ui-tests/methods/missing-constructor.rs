// The functions that do build the type are listed.
struct Client;

impl Client {
    fn connect(address: &str) -> Result<Client, ()> {
        Ok(Client)
    }
}

struct Server;

impl Server {
    fn local() -> Self {
        Server
    }

    fn on_port(port: u16) -> Option<Server> {
        None
    }
}

fn main() {
    Client::new();
    //~^ ERROR no function or associated item named `new` found for struct `Client` in the current scope [E0599]
    Server::new();
    //~^ ERROR no function or associated item named `new` found for struct `Server` in the current scope [E0599]
    Vec::<u8>::empty();
    //~^ ERROR no function or associated item named `empty` found for struct `Vec<u8>` in the current scope [E0599]
    std::net::TcpStream::new();
    //~^ ERROR no function or associated item named `new` found for struct `TcpStream` in the current scope [E0599]
}
