// Arguments that would fit in another order are reported once, as a swap or a reordering.
struct Host;
struct Port;
struct Timeout;

fn connect(host: Host, port: Port, timeout: Timeout) {}

fn main() {
    connect(Port, Host, Timeout); //~ ERROR arguments to this function are incorrect [E0308]
    connect(Port, Timeout, Host); //~ ERROR arguments to this function are incorrect [E0308]
}
