//! `balanced least --asymptotic`: answers from the theorem, and `--certificate`.

use std::fs;
use std::path::PathBuf;

use serde_json::Value;

use crate::support::{assert_contains, json, refusal, run, text};

fn empty_folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

#[test]
fn the_theorem_answers_with_no_time_to_search() {
    let small = json(&["least", "22", "--asymptotic", "--time-limit", "0"]);
    assert_eq!(small["asymptotic"]["exact"], "(1185 - 72*sqrt(5))/1024");
    assert_eq!([&small["lower_bound"], &small["period_b"]], ["computed", "1024"]);
    assert!(small["colour_a"].is_string() && small["critical"].is_object());

    let large = json(&["least", "102", "--asymptotic", "--time-limit", "0"]);
    assert_eq!([&large["slope"], &large["period_a"]], ["[0;(1)]", "1125899906842624"]);
    assert_eq!(large["proved_in"], "golden-floor.html#even-alphabets");
    assert!(large["letters"] == 102 && large.get("colour_a").is_none());
}

#[test]
fn a_certificate_is_always_searched_and_is_the_only_proof() {
    let stopped = run(&["least", "22", "--asymptotic", "--time-limit", "0", "--certificate=-"]);
    assert_eq!(stopped.status, 1);
    assert_contains(&refusal(&["least", "8", "--asymptotic", "--proof"]), "--certificate FILE");
}

#[test]
fn the_claim_is_the_result_and_the_file_is_the_stream() {
    let file = empty_folder("claim").join("proof.jsonl");
    for (scope, arguments) in
        [("letters", &["7"][..]), ("periods", &["--period-a", "6", "--period-b", "4"])]
    {
        let to = |path| [&["least", "--asymptotic", "--certificate", path], arguments].concat();
        let (result, streamed) = (json(&to(file.to_str().unwrap())), run(&to("-")));
        assert_eq!((streamed.status, &streamed.out), (0, &fs::read_to_string(&file).unwrap()));
        assert_eq!(streamed.err, text(&[&["least", "--asymptotic"], arguments].concat()));

        let claim: Value = serde_json::from_str(streamed.out.lines().next().unwrap()).unwrap();
        assert!(claim["format"] == 1 && claim["scope"] == scope);
        for key in ["letters", "asymptotic", "slope", "period_a", "period_b"] {
            assert_eq!(claim[key], result[key]);
        }
    }
}

#[test]
fn a_stopped_search_leaves_an_earlier_file_alone() {
    let folder = empty_folder("stopped");
    let file = folder.join("proof.jsonl");
    fs::write(&file, "earlier").unwrap();
    let path = file.to_str().unwrap();
    let stopped = run(&["least", "13", "--asymptotic", "--time-limit", "0", "--certificate", path]);
    assert_eq!((stopped.status, fs::read_dir(folder).unwrap().count()), (1, 1));
    assert_eq!(fs::read_to_string(&file).unwrap(), "earlier");
}

#[test]
fn a_file_that_cannot_be_written_is_refused() {
    let folder = empty_folder("refused");
    let mut paths = vec![folder.join("missing/proof.jsonl"), folder];
    paths.extend(cfg!(target_os = "linux").then(|| "/dev/full".into()));
    for path in paths {
        let arguments = ["least", "7", "--asymptotic", "--certificate", path.to_str().unwrap()];
        assert_contains(&refusal(&arguments), "cannot write the certificate");
    }
    assert_contains(&refusal(&["least", "7", "--certificate", "-"]), "--asymptotic");
}

#[cfg(unix)]
#[test]
fn a_file_that_is_open_loses_nothing() {
    let log = empty_folder("open").join("log");
    let certificate = run(&["least", "3", "--asymptotic", "--certificate", "-"]).out;
    for ending in ["/dev/stdout >>log", "/dev/stderr 2>>log", "/dev/fd/3 3>>log", "log >>log"] {
        fs::write(&log, "earlier\n").unwrap();
        let script = format!("\"$0\" least 3 --asymptotic --certificate {ending}");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_balanced")]);
        assert!(shell.current_dir(log.parent().unwrap()).output().unwrap().status.success());
        assert_eq!(
            fs::read_to_string(&log).unwrap(),
            format!("earlier\n{certificate}"),
            "{ending}"
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_run_that_is_killed_as_it_writes_leaves_no_draft() {
    let folder = empty_folder("killed").canonicalize().unwrap();
    let mut command =
        crate::support::command(&["least", "11", "--asymptotic", "--certificate", "11"]);
    let mut child = command.current_dir(&folder).spawn().unwrap();
    let open_files = format!("/proc/{}/fd", child.id());
    let is_begun = |file: PathBuf| {
        fs::read_link(&file).is_ok_and(|path| path.parent() == Some(&folder))
            && fs::metadata(&file).is_ok_and(|draft| draft.len() > 0)
    };
    while !fs::read_dir(&open_files).unwrap().flatten().any(|file| is_begun(file.path())) {
        assert!(child.try_wait().unwrap().is_none(), "the run ended before it could be killed");
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let mut names = fs::read_dir(&folder).unwrap().map(|file| file.unwrap().file_name());
    assert!(names.all(|name| name == "11"));
}
