"""Binary problems, which are written and read in pieces, and their large form."""

import resource
import struct
import zlib

import pytest

MAGIC = b"\x89FSP\r\n\x1a\n"
SAVE = "inspect stars.csv --groups sides.csv -k 1"
HUBS = "generate barabasi-albert --node-count 40000 --attachments 4 --probability uniform:0,1"


def large_form(message: bytes, version: int = 1) -> bytes:
    """As docs/reproducibility.md states it."""
    summed = MAGIC + struct.pack("<IQ", version, len(message)) + message
    return summed + struct.pack("<I", zlib.crc32(summed))


def varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def field(number: int, content: bytes) -> bytes:
    return varint(number << 3 | 2) + varint(len(content)) + content


def test_a_problem_of_many_pieces_is_what_protobuf_writes_and_reads(cli):
    made = cli.json(f"{HUBS} --grouping bfs --group-count 9000 -o hubs.bin --threads 3")
    whole = cli.run(f"{HUBS} --grouping bfs --group-count 9000 -o -").stdout
    assert cli.read("hubs.bin") == whole
    cli.run("inspect hubs.bin -o large.bin --large-form")
    assert cli.read("large.bin") == large_form(whole)
    for source in ("hubs.bin --threads 1", "hubs.bin --threads 3", "large.bin --threads 3", "-"):
        read = cli.json(f"inspect {source}", input=large_form(whole))
        assert (read["fingerprint"], read["groups"]) == (made["fingerprint"], made["groups"])


@pytest.mark.parametrize("name", ["1.1/campaign_problem", "triggering_problem"])
def test_the_large_form_keeps_all_of_a_problem(cli, name):
    golden = cli.root / f"tests/capi/golden/{name}.pb"
    cli.run("inspect -o large.bin --large-form", golden)
    cli.run("inspect -o direct.json", golden)
    cli.run("inspect large.bin -o again.json")
    assert cli.read("again.json") == cli.read("direct.json")
    assert cli.json("solve large.bin") == cli.json("solve", golden)


def test_lists_may_come_in_any_number_of_parts(cli):
    half = struct.pack("<d", 0.5)
    first = field(1, b"a") + b"\x18\x00" + field(4, b"\x01\x02") + b"\x29" + half + b"\x30\x01"
    second = field(1, b"b") + field(1, b"c") + field(3, b"\x01") + field(5, half) + b"\x30\x00"
    cli.write("parts.bin", field(2, first) + b"\x08\x01" + field(2, second))
    cli.run("inspect parts.bin --edges-csv arcs.csv")
    assert cli.read("arcs.csv") == b"source,target,probability\na,b,0.5\nb,c,0.5\n"


def test_a_damaged_large_form_is_refused(cli):
    cli.run(f"{SAVE} -o small.bin")
    message = cli.read("small.bin")
    good = large_form(message)
    nodes = field(1, b"a") + field(1, b"b") + field(8, field(2, b"0.5"))
    zeros = bytes(100_000)
    for stored, cause in [
        (good[:12], "cut short: it has only 12 bytes"),
        (good[:-1], f"cut short: its header announces a message of {len(message)} bytes"),
        (good + b"\n", "has too many bytes"),
        (good[:30] + b"z" + good[31:], "checksum does not match"),
        (good[:12] + b"\xff" * 8 + good[20:], "cut short"),
        (good.replace(b"\r\n", b"\n", 1), "changed in transfer"),
        (large_form(message, version=2), "version 2 of the large form"),
        (large_form(b""), "the problem is empty"),
        (large_form(b"\x08\x01"), "without a network"),
        (large_form(message[:-1]), "do not parse as a Problem"),
        (large_form(b"\x12" + varint(2**63)), "do not parse as a Problem"),
        (large_form(message + field(2, field(99, b""))), "Network has field number 99"),
        (large_form(message + field(2, field(1, b"\xff"))), "labels is not valid UTF-8"),
        (large_form(field(2, nodes + field(3, b"\x02") + field(4, b"\x00"))), "node index 2"),
        (large_form(field(2, field(3, zeros + varint(2**32) + zeros))), "outside 0 to 4294967295"),
        (large_form(field(2, field(3, zeros + b"\x80"))), "do not parse"),
        (large_form(field(2, field(5, zeros + b"\x00"))), "do not parse"),
        (large_form(message + field(7, b"nobody")), 'no node "nobody"'),
    ]:
        cli.write("bad.bin", stored)
        assert cause in cli.refusal("inspect bad.bin")


def test_a_problem_that_cannot_be_saved_leaves_the_old_file(cli):
    cli.write("problem.bin", "old")
    before = set(cli.folder.iterdir())
    done = cli.run(
        f"{SAVE} -o problem.bin --large-form",
        status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50)),
    )
    assert b"cannot write problem.bin: File too large" in done.stderr
    assert 'no node "q"' in cli.refusal(f"{SAVE} --include q -o problem.bin")
    assert "--large-form needs" in cli.refusal(f"{SAVE} --large-form -o problem.json")
    assert cli.read("problem.bin") == b"old"
    assert set(cli.folder.iterdir()) == before
