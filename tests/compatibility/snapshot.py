"""Stores the facts of the running product as those of a release.

PYTHONPATH=tests python -m compatibility.snapshot 0.2.0
"""

import argparse
import tempfile
from pathlib import Path

from compatibility.facts import format_facts, parse_facts
from compatibility.facts.file_keys import observe_file_keys
from compatibility.facts.json_keys import observe_json_keys
from compatibility.facts.names import observe_codes, observe_words
from compatibility.facts.options import observe_commands
from compatibility.facts.signatures import observe_api
from compatibility.facts.units import list_unit_names, observe_units

RELEASES = Path(__file__).with_name("releases")

# Each is given an empty folder, and the names of the units to ask for.
KINDS = {
    "api": lambda folder, units: observe_api(),
    "codes": lambda folder, units: observe_codes(folder),
    "commands": lambda folder, units: observe_commands(),
    "file-keys": lambda folder, units: observe_file_keys(folder),
    "json-keys": lambda folder, units: observe_json_keys(folder),
    "units": observe_units,
    "words": lambda folder, units: observe_words(folder),
}


def observe(kind, units):
    with tempfile.TemporaryDirectory() as folder:
        return set(KINDS[kind](Path(folder), units))


def read_release(release, kind):
    return parse_facts((RELEASES / release / f"{kind}.txt").read_text("utf-8"))


def main():
    parser = argparse.ArgumentParser(description="Store the facts of the running product as those of a release.")
    parser.add_argument("release", help="its version, such as 0.2.0")
    target = RELEASES / parser.parse_args().release
    if target.exists():
        parser.error(f"{target} exists, and the snapshot of a release is never changed")
    units = list_unit_names()
    snapshot = {kind: observe(kind, units) for kind in KINDS}
    if unmeasured := set(units) - {fact.subject for fact in snapshot["units"]}:
        parser.error(f"add the dimensions of these units to facts/units.py: {', '.join(sorted(unmeasured))}")
    target.mkdir(parents=True)
    for kind, facts in snapshot.items():
        (target / f"{kind}.txt").write_text(format_facts(facts), "utf-8", newline="\n")


if __name__ == "__main__":
    main()
