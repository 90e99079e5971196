//! The site's page.

fn main() {
    bitgrove::web::mount();
}
