"""What a person at a terminal sees and can do."""

import json
import os
import pty
import signal
import subprocess

STEERING = "\x1b[2J\x9b\u202e\r"


def test_labels_cannot_steer_the_terminal(cli):
    labels, group = ["a" + STEERING, "b"], {"name": "g" + STEERING, "members": [0]}
    cli.write("p.json", json.dumps({"network": {"labels": labels, "groups": [group]}, "k": 1}))
    outputs = [
        cli.text("inspect p.json"),
        cli.text("solve p.json -o plan"),
        cli.text("draw plan --rng-seed 1"),
        cli.refusal("inspect", STEERING),
    ]
    for output in outputs:
        assert r"\u001b[2J\u009b\u202e\u000d" in output
    for output in [*outputs, cli.text("draw plan --rng-seed 1 --json")]:
        assert not set(output) & set("\x1b\x9b\u202e\r")
    assert cli.json("draw plan --rng-seed 1")["draws"] == [{"seeds": labels[:1]}]


def test_columns_line_up_under_wide_characters(cli):
    cli.write("groups.csv", "node,group\na,東京\nb,köln\n")
    assert "  köln        1\n  東京        1\n" in cli.text("inspect stars.csv --groups groups.csv")


def test_ctrl_c_under_the_progress_bar_gives_the_best_plan_so_far(cli):
    cli.run("generate barabasi-albert --node-count 1000 --probability 0.1 -o problem")
    line = "solve problem -k 20 --accuracy 0.0005 --work-limit 1000 --time-limit 60 -o plan --json"
    screen, terminal = pty.openpty()
    with subprocess.Popen(
        cli.command(line),
        cwd=cli.folder,
        stdout=subprocess.PIPE,
        stderr=terminal,
        env={**os.environ, "TERM": "xterm"},
    ) as process:
        os.close(terminal)
        shown = b""
        while shown.count(b"Ctrl-C stops early") < 15:
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        solution = json.load(process.stdout)
    os.close(screen)
    assert process.returncode == 0
    assert solution["termination"] == "TERMINATION_CANCELLED"
    assert len(cli.json("draw plan --rng-seed 1")["draws"][0]["seeds"]) == 20
    assert b"cut short by an interrupt" in cli.run("show plan").stderr


def test_without_a_terminal_there_is_no_progress_bar(cli):
    cli.run("generate barabasi-albert --node-count 1000 --probability 0.1 -o problem")
    done = cli.run("solve problem -k 20 --accuracy 0.0005 --time-limit 0.6")
    assert all(line.startswith(b"warning: ") for line in done.stderr.splitlines())
