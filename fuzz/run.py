"""Fuzzes one parser: python fuzz/run.py TARGET [libFuzzer options], such as -max_total_time=60. Needs atheris."""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["truesheet"]):
    import binaries
    import spreadsheets
    import targets

TARGETS, WORDS = targets.TARGETS | spreadsheets.TARGETS | binaries.TARGETS, [*targets.WORDS, ";"]


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
        sys.exit(f"Name a target: {', '.join(TARGETS)}")
    read, seeds = TARGETS[sys.argv[1]]
    with tempfile.TemporaryDirectory() as folder:
        corpus, words = Path(folder, "corpus"), Path(folder, "words")
        corpus.mkdir()
        for number, seed in enumerate(seeds):
            (corpus / str(number)).write_text(seed, "utf-8")
        words.write_text("".join('"' + "".join(f"\\x{byte:02x}" for byte in word.encode()) + '"\n' for word in WORDS))
        options = [str(corpus), f"-dict={words}", "-timeout=10", *sys.argv[2:]]
        atheris.Setup([sys.argv[0], *options], lambda data: read(data.decode(errors="ignore")))
        atheris.Fuzz()


if __name__ == "__main__":
    main()
