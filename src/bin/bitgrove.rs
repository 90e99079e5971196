//! The `bitgrove` command.

fn main() -> std::process::ExitCode {
    bitgrove::cli::main()
}
