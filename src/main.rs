//! The `figurine` command.

fn main() -> std::process::ExitCode {
    figurine::cli::main()
}
