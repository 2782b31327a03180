"""Measures the time and the peak memory of `truesheet audit` on a long PDF: python benchmarks/pdf_speed.py [FILE]

Without a file, it invents catalogs of 100 and 300 pages, each page with a table of 40 rows and 8 columns of numbers.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def write_page(number):
    rng = random.Random(number)
    rows, bore = [], rng.randint(3, 12)
    for _ in range(40):
        bore += rng.randint(1, 5)
        outside, width = 2 * bore + rng.randint(6, 10), bore // 3 + rng.randint(4, 6)
        load, mass = outside * width * rng.uniform(0.03, 0.033), (outside**2 - bore**2) * width * 4.1e-6
        speed = round(900_000 / (bore + outside), -2)
        cells = [bore, outside, width, f"{load:.1f}", f"{0.6 * load:.1f}", int(speed), int(0.7 * speed), f"{mass:.3f}"]
        rows.append(", ".join(f"[{cell}]" for cell in (f"B{number}-{bore}", *cells)))
    header = ("Type", "d [mm]", "D [mm]", "B [mm]", "C [kN]", "C0 [kN]", "Oil [1/min]", "Grease [1/min]", "Mass [kg]")
    head = ", ".join(f'strong("{text}")' for text in header)
    drawing = " ".join(f"#box(circle(radius: {n}pt))" for n in range(8, 24, 2))
    prose = "These bearings are greased for life, and run from -30 to 120 °C. " * 5
    return (
        f"= Series {number}\n{prose}\n\n{drawing}\n#table(columns: (1fr,) * 9, inset: 4pt, {head}, {', '.join(rows)})"
    )


def invent_catalog(path, pages):
    """In a process of its own, as a child would inherit the memory that this takes."""
    source = path.with_suffix(".typ")
    source.write_text("#set text(8pt)\n" + "\n#pagebreak()\n".join(map(write_page, range(1, pages + 1))), "utf-8")
    subprocess.run([sys.executable, "-c", "import sys, typst; typst.compile(*sys.argv[1:])", source, path], check=True)
    return path


def measure(path):
    start = time.perf_counter()
    with tempfile.TemporaryFile("w+") as notes:
        command = [sys.executable, "-m", "truesheet", "audit", path]
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=notes).pid, 0)
        notes.seek(0)
        told = notes.read()
    if os.waitstatus_to_exitcode(status) > 1:
        sys.exit(told)
    print(
        f"{path.name}: {told.count(' of numbers')} tables in {time.perf_counter() - start:.1f} s, "
        f"{usage.ru_utime + usage.ru_stime:.1f} s of processor time, at most {usage.ru_maxrss / 1024:.0f} MB"
    )


def main():
    if len(sys.argv) > 1:
        return measure(Path(sys.argv[1]))
    with tempfile.TemporaryDirectory() as folder:
        for pages in (100, 300):
            measure(invent_catalog(Path(folder) / f"{pages}-pages.pdf", pages))
    return None


if __name__ == "__main__":
    main()
