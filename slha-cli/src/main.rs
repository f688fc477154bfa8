//! The `slha` command.

fn main() -> std::process::ExitCode {
    slha_cli::run(std::env::args_os()).into()
}
