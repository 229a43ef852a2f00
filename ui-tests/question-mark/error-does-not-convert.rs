// An error that does not convert is traced to the call that gave it its type.
struct ConfigError;
struct Timeout;

fn connect() -> Result<(), Timeout> {
    Err(Timeout)
}

fn port(text: &str) -> Result<u16, ConfigError> {
    connect()?; //~ ERROR `?` couldn't convert the error to `ConfigError` [E0277]
    Ok(text.parse::<u16>()?) //~ ERROR `?` couldn't convert the error to `ConfigError` [E0277]
}

fn name(text: Option<&str>) -> Result<&str, String> {
    let name = text.ok_or("missing").map_err(|reason| {
        reason.to_string();
    })?; //~ ERROR `?` couldn't convert the error to `String` [E0277]
    Ok(name)
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    connect()?;
    //~^ ERROR `?` couldn't convert the error: `Timeout: std::error::Error` is not satisfied [E0277]
    Ok(())
}

fn main() {}
