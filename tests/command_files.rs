//! The command's files, as a shell gives them: modes, links, streams and signals.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Output, Stdio};

use tempfile::TempDir;

const TEXT: &[u8] = include_bytes!("golden/text.txt");
const PACKED: &[u8] = include_bytes!("golden/v1-huffman.bgv");

/// A folder that starts with the files `text` and `packed`.
struct Shell(TempDir);

impl Shell {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join("text"), TEXT).unwrap();
        fs::write(folder.path().join("packed"), PACKED).unwrap();
        Self(folder)
    }

    /// The script can call `bitgrove`, and `pack` and `sweep` with quick settings.
    fn command(&self, script: &str) -> Command {
        let preamble = r#"umask 022
            bitgrove() { "$BITGROVE" "$@"; }
            pack() { bitgrove compress --method huffman "$@"; }
            sweep() { bitgrove sweep --depth 4 --nodes 7 "$@"; }"#;
        let mut command = Command::new("sh");
        command.args(["-ec", &format!("{preamble}\n{script}")]).env("BITGROVE", env!("CARGO_BIN_EXE_bitgrove"));
        command.current_dir(&self.0).stdin(Stdio::null());
        command
    }

    #[track_caller]
    fn run(&self, script: &str) -> Output {
        let output = self.command(script).output().unwrap();
        assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
        output
    }

    #[track_caller]
    fn assert_refused(&self, script: &str, cause: &str) {
        let output = self.command(script).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(1) && message.contains(cause), "{script}: {message}");
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn metadata(&self, name: &str) -> fs::Metadata {
        fs::symlink_metadata(self.0.path().join(name)).unwrap()
    }

    fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap();
        let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

#[test]
fn the_output_is_no_more_open_than_the_input_or_the_file_that_it_replaces() {
    for (script, mode) in [
        ("chmod 600 text; pack text out", "600"),
        ("chmod 600 packed; bitgrove decompress packed out", "600"),
        ("chmod 600 text; pack - out <text", "600"),
        ("chmod 600 text; ln -s text link; pack link out", "600"),
        ("chmod 4775 text; pack text out", "775"),
        ("chmod 444 text; pack text out", "444"),
        ("chmod 600 text; touch out; pack --force text out", "600"),
        ("chmod 644 text; touch out; chmod 600 out; pack --force text out", "600"),
        ("touch out; chmod 640 out; cat text | pack --force - out", "640"),
        ("touch out; chmod 600 out; sweep --force text out", "600"),
        ("cat text | pack - out", "644"),
        ("umask 027; sweep text out", "640"),
    ] {
        let shell = Shell::new();
        shell.run(script);
        assert_eq!(format!("{:o}", shell.metadata("out").mode() & 0o7777), mode, "{script}");
    }
}

#[test]
fn a_file_comes_back_with_its_time() {
    let shell = Shell::new();
    shell.run("touch -t 201802030405 text; pack text out; bitgrove decompress out back");
    assert_eq!(shell.metadata("back").mtime(), shell.metadata("text").mtime());
}

#[test]
fn a_symbolic_link_stays_and_its_target_is_written() {
    for target in ["echo old >far/target", "true"] {
        let shell = Shell::new();
        shell.run(&format!("mkdir far; {target}; ln -s target far/near; ln -s far/near link"));
        shell.assert_refused("pack text link", "--force");
        shell.run("pack --force text link");
        assert!(shell.metadata("link").is_symlink() && shell.metadata("far/near").is_symlink());
        assert_eq!(shell.read("far/target"), PACKED);
    }
    Shell::new().assert_refused("ln -s loop loop; pack --force text loop", "cannot write loop");
    Shell::new().assert_refused("mkfifo pipe; pack --force text pipe", "not an ordinary file");
}

#[test]
fn the_input_is_never_the_output() {
    let shell = Shell::new();
    shell.run("ln packed hard; ln -s packed soft; mkdir folder; ln -s . here");
    for command in ["pack", "bitgrove decompress", "sweep"] {
        for paths in [
            "packed packed",
            "packed folder/../packed",
            "packed here/packed",
            "packed hard",
            "packed soft",
            "soft packed",
            "- packed <packed",
            "packed - >>packed",
        ] {
            shell.assert_refused(&format!("{command} --force {paths}"), "both the input and the output");
        }
    }
    shell.assert_refused("sweep --force . packed", "both the input and the output");
    assert_eq!(shell.read("packed"), PACKED);
}

#[test]
fn a_sweep_may_keep_its_table_in_the_folder_that_it_measures() {
    let shell = Shell::new();
    let table = shell.run("sweep .").stdout;
    assert_eq!(String::from_utf8_lossy(&table).lines().count(), 3);
    for script in ["sweep . table.csv", "sweep --force . table.csv", "sweep . >table.csv"] {
        shell.run(script);
        assert_eq!(shell.read("table.csv"), table, "{script}");
    }
}

#[test]
fn a_dash_is_a_standard_stream_and_the_summary_keeps_out_of_the_data() {
    let shell = Shell::new();
    let packed = shell.run("cat text | pack --json - -");
    assert_eq!(packed.stdout, PACKED);
    assert_eq!(serde_json::from_slice::<serde_json::Value>(&packed.stderr).unwrap()["input_bytes"], TEXT.len());
    assert_eq!(shell.run("pack text - | bitgrove decompress - -").stdout, TEXT);
    assert!(shell.run("printf a | pack - -").stderr.starts_with("1 byte → ".as_bytes()));

    let printed = |script: &str| String::from_utf8(shell.run(script).stdout).unwrap();
    assert_eq!(printed("cat text | sweep - -"), printed("sweep text").replace("\ntext,", "\nstdin,"));
    let code = printed("bitgrove code huffman --source 'a:2 b:1'");
    assert_eq!(printed("echo a:2 b:1 | bitgrove code huffman --source-file -"), code);
    assert_eq!(printed("printf aab | bitgrove code huffman --from-text -"), code);
    assert_eq!(shell.names(), ["packed", "text"]);

    shell.run("pack text ./-; bitgrove decompress ./- back");
    assert_eq!((shell.read("-"), shell.read("back")), (PACKED.to_vec(), TEXT.to_vec()));
    shell.assert_refused("cat text | bitgrove decompress - -", "standard input: ");
    shell.assert_refused("yes | bitgrove code huffman --source-file -", "standard input is past the limit of 4 MiB");
}

#[test]
fn a_file_that_outgrows_its_allowance_leaves_nothing_behind() {
    let shell = Shell::new();
    shell.run("seq 20000 >long; echo old >out");
    let script = r#"ulimit -c 0; ulimit -f 8; exec "$BITGROVE" compress --method huffman --force long out"#;
    assert!(!shell.command(script).output().unwrap().status.success());
    assert_eq!(shell.names(), ["long", "out", "packed", "text"]);
    assert_eq!(shell.read("out"), b"old\n");
}

/// Compresses `long` to `out`, and sends the signal as soon as a temporary file or `out` is seen.
fn signalled_while_writing(shell: &Shell, preparation: &str, signal: &str) -> std::process::ExitStatus {
    let script = format!(r#"{preparation}; exec "$BITGROVE" compress --method huffman long out >/dev/null"#);
    shell.run("rm -f out");
    let mut child = shell.command(&script).spawn().unwrap();
    let id = child.id();
    let watch = format!(r#"until set -- .bitgrove*; [ -e "$1" ] || [ -e out ]; do :; done; kill -{signal} {id}"#);
    let mut watcher = shell.command(&watch).stderr(Stdio::null()).spawn().unwrap();
    let status = child.wait().unwrap();
    watcher.kill().unwrap();
    watcher.wait().unwrap();
    status
}

fn with_long_file() -> Shell {
    let shell = Shell::new();
    fs::write(shell.0.path().join("long"), (0..=u8::MAX).cycle().take(4 << 20).collect::<Vec<u8>>()).unwrap();
    shell
}

#[test]
fn a_signal_during_the_write_leaves_nothing_behind() {
    let shell = with_long_file();
    // The signal may come too late, and then the test tries again.
    for _ in 0..100 {
        let status = signalled_while_writing(&shell, "true", "TERM");
        if shell.names() == ["long", "packed", "text"] {
            assert_eq!(status.signal(), Some(15));
            return;
        }
        assert_eq!(shell.names(), ["long", "out", "packed", "text"]);
    }
    panic!("no signal stopped the write");
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_that_is_ignored_stays_ignored() {
    let shell = with_long_file();
    assert!(signalled_while_writing(&shell, "trap '' HUP", "HUP").success());
    assert_eq!(shell.names(), ["long", "out", "packed", "text"]);
}
