"""Run as `python -m bindings.generate [--check]` from the root of a checkout."""

import argparse
import sys
from pathlib import Path

from . import julia, python, r
from .header import read_header
from .keywords import find_keywords
from .schema import read_schema

ROOT = Path(__file__).resolve().parents[2]


def main() -> None:
    parser = argparse.ArgumentParser(description="Write the hosts' generated files.")
    parser.add_argument("--check", action="store_true", help="write nothing; fail if one is stale")
    check = parser.parse_args().check

    schema = read_schema(ROOT / "proto")
    header = read_header(ROOT / "capi/fairseed.h")
    keywords = find_keywords(schema)
    stale = []
    for host in (python, r, julia):
        for name, text in host.files(schema, header, keywords).items():
            path = ROOT / "bindings" / name
            if not path.exists() or path.read_text(encoding="utf-8") != text:
                stale.append(name)
                if not check:
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_text(text, encoding="utf-8")
    if check and stale:
        sys.exit(f"out of date in bindings/: {', '.join(stale)}; run ./dev generate")


if __name__ == "__main__":
    main()
